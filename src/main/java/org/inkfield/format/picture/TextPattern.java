package org.inkfield.format.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture that puts literals between a text's characters. XFA 3.3, "Text Pictures". */
final class TextPattern implements Pattern {
    private static final String PLACES = "AXO09";

    private final List<Symbol> symbols;

    TextPattern(String picture) {
        this.symbols = Symbol.singly(picture);
    }

    @Override
    public @Nullable String format(String value) {
        var text = new StringBuilder();
        int at = 0;
        for (Symbol symbol : symbols) {
            if (symbol.isOneOf(PLACES) || symbol.letter() == 't') {
                int end = take(symbol, value, at);
                if (end < 0) {
                    return null;
                }
                text.append(value, at, end);
                at = end;
            } else {
                text.append(symbol.printed());
            }
        }
        return at == value.length() ? text.toString() : null;
    }

    @Override
    public @Nullable String parse(String text, boolean leniently) {
        var value = new StringBuilder();
        int at = 0;
        for (Symbol symbol : symbols) {
            boolean isPlace = symbol.isOneOf(PLACES) || symbol.letter() == 't';
            int end = isPlace ? take(symbol, text, at) : symbol.skip(text, at);
            if (end < 0) {
                return null;
            }
            value.append(text, at, isPlace ? end : at);
            at = end;
        }
        return at == text.length() ? value.toString() : null;
    }

    /** Returns the position after what a symbol stands for, or -1. A t stands for a whole word. */
    private static int take(Symbol symbol, String text, int start) {
        if (start >= text.length()) {
            return -1;
        }
        int character = text.codePointAt(start);
        int end = start + Character.charCount(character);
        while (symbol.letter() == 't' && end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        boolean fits = switch (symbol.letter()) {
            case 'A' -> Character.isLetter(character);
            case '9' -> Character.isDigit(character);
            case 'O', '0' -> Character.isLetterOrDigit(character);
            default -> true;
        };
        return fits ? end : -1;
    }
}
