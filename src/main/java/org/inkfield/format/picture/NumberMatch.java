package org.inkfield.format.picture;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to read a text by a numeric picture. Most symbols are optional, so it backtracks, and it remembers its dead
 * ends so that no picture makes that slow. XFA 3.3, "Numeric Pictures".
 */
final class NumberMatch {
    private final List<Symbol> symbols;
    private final int radix;
    private final PictureLocale locale;
    private final String text;
    private final Set<Long> deadEnds = new HashSet<>();

    /** The digits, radix, minus signs and exponent that have been read. */
    private final StringBuilder found = new StringBuilder();

    NumberMatch(List<Symbol> symbols, int radix, PictureLocale locale, String text) {
        this.symbols = symbols;
        this.radix = radix;
        this.locale = locale;
        this.text = text;
    }

    @Nullable
    BigDecimal number() {
        boolean hasSign = symbols.stream().anyMatch(symbol -> symbol.isOneOf("sS(C"));
        if (!matches(0, 0) && (hasSign || !takes(locale.symbol("minus"), "~", -1, 0))) {
            return null;
        }
        String read = found.toString();
        BigDecimal number = Canonical.number(read.replace("~", ""));
        return number != null && read.contains("~") ? number.negate() : number;
    }

    private boolean matches(int index, int at) {
        if (index == symbols.size()) {
            return at == text.length();
        }
        boolean inFraction = found.indexOf(".") >= 0;
        if (!deadEnds.add(((long) index << 33) + 2L * at + (inFraction ? 1 : 0))) {
            return false;
        }
        Symbol symbol = symbols.get(index);
        if (symbol.isOneOf(NumberPattern.DIGITS)) {
            return place(index, at, inFraction);
        }
        if (index == radix && symbol.isOneOf(".Vv")) {
            return takes(locale.symbol("decimal"), ".", index, at)
                    || takes("", symbol.letter() == '.' ? "" : ".", index, at);
        }
        return switch (symbol.letter()) {
            case 'S', 's' ->
                takes(locale.symbol("minus"), "~", index, at)
                        || takes("-", "~", index, at)
                        || takes("+", "", index, at)
                        || optional(" ", index, at);
            case '(' -> takes("(", "~", index, at) || optional(" ", index, at);
            case ')' ->
                found.indexOf("~") >= 0
                        ? takes(")", "", index, at)
                        : optional(" ", index, at)
                                || (symbols.stream().noneMatch(other -> other.letter() == '(')
                                        && takes(")", "~", index, at));
            case NumberPattern.CREDIT ->
                takes(NumberPattern.credit(symbol), "~", index, at) || optional("  ", index, at);
            case ',' -> takes(locale.symbol("grouping"), "", index, at) || optional(" ", index, at);
            case '$' -> takes(locale.symbol("currency"), "", index, at);
            case '%' -> takes(locale.symbol("percent"), "", index, at);
            case ' ' -> optional(" ", index, at);
            case 'E' -> exponent(index, at);
            default -> symbol.skip(text, at) >= 0 && matches(index + 1, symbol.skip(text, at));
        };
    }

    private boolean place(int index, int at, boolean inFraction) {
        char letter = symbols.get(index).letter();
        int digit = at < text.length() && (index < radix || inFraction) ? Character.digit(text.charAt(at), 10) : -1;
        if (digit >= 0 && takes(text.substring(at, at + 1), Integer.toString(digit), index, at)) {
            return true;
        }
        return (letter != '9' || index > radix) && optional(letter == 'Z' ? " " : "", index, at);
    }

    private boolean exponent(int index, int at) {
        int end = text.startsWith("+", at + 1) || text.startsWith("-", at + 1) ? at + 2 : at + 1;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return text.regionMatches(true, at, "E", 0, 1)
                && takes(text.substring(at, end), text.substring(at, end), index, at);
    }

    private boolean optional(String spelling, int index, int at) {
        return takes(spelling, "", index, at) || matches(index + 1, at);
    }

    /** Tells whether the text goes on with a spelling, which has the given meaning, and then fits the rest. */
    private boolean takes(String spelling, String meaning, int index, int at) {
        int length = found.length();
        found.append(meaning);
        if (text.startsWith(spelling, at) && matches(index + 1, at + spelling.length())) {
            return true;
        }
        found.setLength(length);
        return false;
    }
}
