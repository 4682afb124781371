package org.inkfield.format.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * A run of one character in a picture, or a quoted literal. XFA 3.3, "Picture-Clause Building Blocks".
 *
 * @param letter the character, or a quote for a literal
 * @param text the whole run, or the literal without its quotes
 */
record Symbol(char letter, String text) {
    static final char QUOTE = '\'';

    static List<Symbol> all(String picture) {
        List<Symbol> symbols = new ArrayList<>();
        int at = 0;
        while (at < picture.length()) {
            char letter = picture.charAt(at);
            int end = at + 1;
            if (letter == QUOTE) {
                end = endOfLiteral(picture, at);
                boolean isClosed = end > at + 1 && picture.charAt(end - 1) == QUOTE;
                String inner = picture.substring(at + 1, isClosed ? end - 1 : end);
                symbols.add(new Symbol(QUOTE, inner.isEmpty() && isClosed ? "'" : unescaped(inner)));
            } else {
                while (end < picture.length() && picture.charAt(end) == letter) {
                    end++;
                }
                symbols.add(new Symbol(letter, picture.substring(at, end)));
            }
            at = end;
        }
        return symbols;
    }

    /** Returns the symbols with every run split into its characters. */
    static List<Symbol> singly(String picture) {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol run : all(picture)) {
            if (run.letter == QUOTE) {
                symbols.add(run);
            }
            for (int i = 0; run.letter != QUOTE && i < run.width(); i++) {
                symbols.add(new Symbol(run.letter, String.valueOf(run.letter)));
            }
        }
        return symbols;
    }

    /** Returns the position after the literal that starts at a quote. Two quotes within it stand for one. */
    static int endOfLiteral(String picture, int start) {
        int at = picture.indexOf(QUOTE, start + 1);
        while (at > start + 1 && at + 1 < picture.length() && picture.charAt(at + 1) == QUOTE) {
            at = picture.indexOf(QUOTE, at + 2);
        }
        return at < 0 ? picture.length() : at + 1;
    }

    private static String unescaped(String literal) {
        var text = new StringBuilder(literal.replace("''", "'"));
        for (int at = text.indexOf("\\u"); at >= 0 && at + 6 <= text.length(); at = text.indexOf("\\u", at + 1)) {
            int code = 0;
            for (int i = at + 2; i < at + 6 && code >= 0; i++) {
                int digit = Character.digit(text.charAt(i), 16);
                code = digit < 0 ? -1 : code * 16 + digit;
            }
            if (code >= 0) {
                text.replace(at, at + 6, String.valueOf((char) code));
            }
        }
        return text.toString();
    }

    int width() {
        return text.length();
    }

    boolean isOneOf(String letters) {
        return letters.indexOf(letter) >= 0;
    }

    /** Returns what a literal or one of the symbols for any character or for white space prints. */
    String printed() {
        return isOneOf("?*+") ? " ".repeat(width()) : text;
    }

    /** Returns the position after this literal or symbol for any character or white space in a text, or -1. */
    int skip(String typed, int start) {
        if (letter == '?') {
            return start + width() <= typed.length() ? start + width() : -1;
        }
        if (isOneOf("*+")) {
            int end = start;
            while (end < typed.length() && Character.isWhitespace(typed.charAt(end))) {
                end++;
            }
            return end > start || letter == '*' ? end : -1;
        }
        return typed.startsWith(text, start) ? start + width() : -1;
    }
}
