package org.inkfield.script.formcalc;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Steps through a script's words, numbers, texts and signs. XFA 3.3, "Lexical Grammar". */
final class Tokens {
    enum Kind {
        NAME,
        NUMBER,
        TEXT,
        /** A sign or a keyword. */
        RESERVED,
        END
    }

    private static final int DEEPEST = 100;
    private static final Set<String> KEYWORDS = Set.of(
            ("break continue do downto else elseif end endfor endfunc endif endwhile exit for foreach func if in "
                            + "infinity nan not null return step then throw upto var while")
                    .split(" ", 0));
    private static final Map<String, String> SPELLED_SIGNS =
            Map.of("or", "|", "and", "&", "eq", "==", "ne", "<>", "lt", "<", "le", "<=", "gt", ">", "ge", ">=");
    private static final List<String> PAIRS = List.of("==", "<>", "<=", ">=", "..", ".#", ".*");

    private final String source;
    private int at;
    private int line = 1;
    private int depth;
    private int deepest;
    private Kind kind = Kind.END;
    private String text = "";

    Tokens(String source) {
        this.source = source;
        next();
    }

    Kind kind() {
        return kind;
    }

    boolean is(String reserved) {
        return kind == Kind.RESERVED && text.equals(reserved);
    }

    /** Moves past a sign or keyword if that is what stands here. */
    boolean take(String reserved) {
        boolean isHere = is(reserved);
        if (isHere) {
            next();
        }
        return isHere;
    }

    void expect(String reserved) {
        if (!take(reserved)) {
            throw unexpected();
        }
    }

    String name() {
        if (kind != Kind.NAME) {
            throw unexpected();
        }
        return next();
    }

    FormCalcException unexpected() {
        return syntax(
                kind == Kind.END ? "unexpected end" : "unexpected " + text.substring(0, Math.min(40, text.length())));
    }

    private FormCalcException syntax(String fault) {
        return new FormCalcException(FormCalcException.Kind.SYNTAX, fault + " in line " + line);
    }

    void enter() {
        deepest = Math.max(deepest, ++depth);
        if (depth > DEEPEST) {
            throw syntax("too deep a nesting");
        }
    }

    void leave() {
        depth--;
    }

    int deepest() {
        return deepest;
    }

    /** Moves on, and returns the text of the token that it leaves. */
    String next() {
        String left = text;
        // A field may well be called end or step.
        boolean isMember = is(".") || is("..") || is(".#");
        skipBlanks();
        int start = at;
        char first = peek(0);
        if (at >= source.length()) {
            kind = Kind.END;
        } else if (first == '"') {
            string();
        } else if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            number();
        } else if (Character.isLetter(first) || "_$!".indexOf(first) >= 0) {
            word(isMember);
        } else {
            at += PAIRS.contains("" + first + peek(1)) ? 2 : 1;
            kind = Kind.RESERVED;
            text = source.substring(start, at);
        }
        return left;
    }

    private char peek(int ahead) {
        return at + ahead < source.length() ? source.charAt(at + ahead) : 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private void skipBlanks() {
        boolean inComment = false;
        for (; at < source.length(); at++) {
            char c = peek(0);
            line += c == '\n' ? 1 : 0;
            inComment = c != '\n' && c != '\r' && (inComment || c == ';' || (c == '/' && peek(1) == '/'));
            if (!inComment && !Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                return;
            }
        }
    }

    private void word(boolean isMember) {
        int start = at++;
        while (Character.isLetterOrDigit(peek(0)) || peek(0) == '_' || peek(0) == '$' || isMark(peek(0))) {
            at++;
        }
        text = source.substring(start, at);
        String lower = text.toLowerCase(Locale.ROOT);
        boolean isReserved = !isMember && (KEYWORDS.contains(lower) || SPELLED_SIGNS.containsKey(lower));
        kind = isReserved ? Kind.RESERVED : Kind.NAME;
        text = isReserved ? SPELLED_SIGNS.getOrDefault(lower, lower) : text;
    }

    private static boolean isMark(char c) {
        return Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private void number() {
        int start = at;
        skipDigits(0);
        if (peek(0) == '.') {
            skipDigits(1);
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
            skipDigits(1 + sign);
        }
        kind = Kind.NUMBER;
        text = source.substring(start, at);
    }

    private void skipDigits(int lead) {
        at += lead;
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private void string() {
        var value = new StringBuilder();
        for (at++; peek(0) != '"' || peek(1) == '"'; at++) {
            if (at >= source.length()) {
                throw syntax("a text without its closing quote");
            }
            if (isEscape()) {
                value.append((char) HexFormat.fromHexDigits(source, at + 2, at + 6));
                at += 5;
            } else {
                value.append(peek(0));
                at += peek(0) == '"' ? 1 : 0;
            }
        }
        at++;
        kind = Kind.TEXT;
        text = value.toString();
    }

    private boolean isEscape() {
        boolean is = peek(0) == '\\' && peek(1) == 'u';
        for (int i = 2; is && i < 6; i++) {
            is = HexFormat.isHexDigit(peek(i));
        }
        return is;
    }
}
