package org.inkfield.font.program;

import java.nio.charset.StandardCharsets;

/** Splits the PostScript of a Type 1 font into names, numbers, operators, brackets and strings. */
final class PostScriptTokens {
    private static final String DELIMITERS = "()<>[]{}/%";

    private final String source;
    private int at;

    /** Reads a text with one character for each byte. */
    PostScriptTokens(String source) {
        this.source = source;
    }

    /** Returns the next token, a name with its solidus and a string with its brackets, or an empty one at the end. */
    String next() {
        skipSpace();
        if (at >= source.length()) {
            return "";
        }
        int start = at;
        char first = source.charAt(at++);
        if (first == '(') {
            skipString();
        } else if (first == '/' || DELIMITERS.indexOf(first) < 0) {
            while (at < source.length() && source.charAt(at) > ' ' && DELIMITERS.indexOf(source.charAt(at)) < 0) {
                at++;
            }
        }
        return source.substring(start, Math.min(at, source.length()));
    }

    /** Returns the bytes that follow the last token and its one space, as many as there are. */
    byte[] binary(int length) {
        int start = Math.min(at + 1, source.length());
        at = start + Math.min(length, source.length() - start);
        return source.substring(start, at).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Returns a token's value, which may be written as 8#101, or NaN. */
    static double number(String token) {
        if (token.isEmpty() || "+-.0123456789".indexOf(token.charAt(0)) < 0) {
            return Double.NaN;
        }
        try {
            int hash = token.indexOf('#');
            return hash < 0
                    ? Double.parseDouble(token)
                    : Integer.parseInt(token.substring(hash + 1), Integer.parseInt(token.substring(0, hash)));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private void skipSpace() {
        boolean inComment = false;
        for (; at < source.length(); at++) {
            char c = source.charAt(at);
            inComment = c == '%' || (inComment && c != '\n' && c != '\r');
            if (!inComment && c > ' ') {
                return;
            }
        }
    }

    private void skipString() {
        for (int depth = 1; depth > 0 && at < source.length(); at++) {
            switch (source.charAt(at)) {
                case '\\' -> at++;
                case '(' -> depth++;
                case ')' -> depth--;
                default -> {}
            }
        }
    }
}
