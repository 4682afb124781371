package org.inkfield.format.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A picture for numbers. As in Acrobat, a number with more digits than the picture has places is still shown whole, and
 * one without a place for its sign gets a minus in front. XFA 3.3, "Numeric Pictures".
 */
final class NumberPattern implements Pattern {
    static final String DIGITS = "98zZ";
    static final char CREDIT = 'C';

    private final List<Symbol> symbols = new ArrayList<>();
    private final PictureLocale locale;

    /** The position of the radix, or else the one after the last digit. */
    private final int radix;

    /** Whether to leave out the room for a sign, as a locale's own patterns do. */
    private final boolean isTight;

    NumberPattern(String picture, PictureLocale locale, boolean isTight) {
        this.isTight = isTight;
        this.locale = locale;
        for (Symbol symbol : Symbol.singly(picture)) {
            int last = symbols.size() - 1;
            String pair = last < 0 ? "" : symbols.get(last).letter() + symbol.text();
            if (List.of("CR", "cr", "DB", "db").contains(pair)) {
                symbols.set(last, new Symbol(CREDIT, pair));
            } else {
                symbols.add(symbol);
            }
        }
        int at = 0;
        int afterDigits = 0;
        for (; at < symbols.size() && !symbols.get(at).isOneOf(".Vv"); at++) {
            afterDigits = symbols.get(at).isOneOf(DIGITS) ? at + 1 : afterDigits;
        }
        this.radix = at < symbols.size() ? at : afterDigits;
    }

    private int count(String letters, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += symbols.get(i).isOneOf(letters) ? 1 : 0;
        }
        return count;
    }

    private boolean has(String letters) {
        return count(letters, 0, symbols.size()) > 0;
    }

    @Override
    public @Nullable String format(String value) {
        BigDecimal number = Canonical.number(value);
        if (number == null) {
            return null;
        }
        number = has("%") ? number.movePointRight(2) : number;
        int places = count(DIGITS, radix, symbols.size());
        int given = Math.max(0, number.scale());
        int exponent = 0;
        if (has("E") && number.signum() != 0) {
            exponent = number.precision() - number.scale() - count(DIGITS, 0, radix);
            number = number.movePointLeft(exponent);
        }
        number = number.setScale(places, RoundingMode.HALF_UP);
        String digits = number.unscaledValue().abs().toString();
        digits = "0".repeat(Math.max(0, places - digits.length())) + digits;
        String whole = number.signum() == 0 ? "" : digits.substring(0, digits.length() - places);
        boolean isNegative = number.signum() < 0;
        String text = before(whole, isNegative)
                + after(digits.substring(digits.length() - places), given, exponent, isNegative);
        return (isNegative && !has("sS()" + CREDIT) ? locale.symbol("minus") : "") + (isTight ? text.strip() : text);
    }

    /** Fills the places before the radix from the right. */
    private String before(String whole, boolean isNegative) {
        var text = new StringBuilder();
        int left = whole.length();
        int placesLeft = count(DIGITS, 0, radix);
        if (placesLeft == 0 && has(DIGITS)) {
            text.append(locale.digits(whole));
        }
        for (int i = radix - 1; i >= 0; i--) {
            Symbol symbol = symbols.get(i);
            if (symbol.isOneOf(DIGITS)) {
                text.insert(0, left > 0 ? locale.digits(whole.substring(left - 1, left)) : unused(symbol));
                left--;
                if (--placesLeft == 0) {
                    text.insert(0, overflow(whole, left));
                }
            } else if (symbol.letter() == ',') {
                boolean isNeeded = placesLeft > 0 && (left > 0 || count("9", 0, i) > 0);
                text.insert(0, isNeeded ? locale.symbol("grouping") : count("Z", 0, i) > 0 ? " " : "");
            } else {
                text.insert(0, printed(symbol, isNegative));
            }
        }
        return text.toString();
    }

    private String overflow(String whole, int count) {
        var text = new StringBuilder();
        boolean isGrouped = count(",", 0, radix) > 0;
        for (int i = 0; i < count; i++) {
            text.append(locale.digits(whole.substring(i, i + 1)));
            text.append(isGrouped && (whole.length() - i - 1) % 3 == 0 ? locale.symbol("grouping") : "");
        }
        return text.toString();
    }

    private String after(String fraction, int given, int exponent, boolean isNegative) {
        int significant = fraction.length();
        while (significant > 0 && fraction.charAt(significant - 1) == '0') {
            significant--;
        }
        boolean showsFraction = fraction.isEmpty()
                || significant > 0
                || count("9Z", radix, symbols.size()) > 0
                || (given > 0 && has("8"));
        var text = new StringBuilder();
        int place = 0;
        for (int i = radix; i < symbols.size(); i++) {
            Symbol symbol = symbols.get(i);
            if (symbol.isOneOf(DIGITS)) {
                boolean isShown =
                        place < significant || (symbol.letter() == '8' && place < given) || symbol.letter() == 'Z';
                text.append(isShown ? locale.digits(fraction.substring(place, place + 1)) : unused(symbol));
                place++;
            } else if (i == radix && symbol.isOneOf(".Vv")) {
                text.append(symbol.letter() != 'v' && showsFraction ? locale.symbol("decimal") : "");
            } else if (symbol.letter() == 'E') {
                text.append(exponent > 0 ? "E+" : "E").append(exponent);
            } else {
                text.append(printed(symbol, isNegative));
            }
        }
        return text.toString();
    }

    private String unused(Symbol place) {
        return place.letter() == '9' ? locale.digits("0") : place.letter() == 'Z' ? " " : "";
    }

    private String printed(Symbol symbol, boolean isNegative) {
        return switch (symbol.letter()) {
            case 'S' -> isNegative ? locale.symbol("minus") : " ";
            case 's' -> isNegative ? locale.symbol("minus") : "";
            case '(', ')' -> isNegative ? symbol.text() : " ";
            case CREDIT -> isNegative ? credit(symbol) : symbol.text().equals(credit(symbol)) ? "  " : "";
            case '$' -> locale.symbol("currency");
            case '%' -> locale.symbol("percent");
            default -> symbol.printed();
        };
    }

    static String credit(Symbol symbol) {
        return symbol.text().toUpperCase(Locale.ROOT);
    }

    @Override
    public @Nullable String parse(String text, boolean leniently) {
        BigDecimal number = new NumberMatch(symbols, radix, locale, text).number();
        return number == null ? null : Canonical.plain(has("%") ? number.movePointLeft(2) : number);
    }
}
