package org.inkfield.compose.template;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** What stands between double braces, parsed. */
public final class Tag {
    /** What a tag does. */
    public enum Kind {
        VALUE,
        SECTION,
        INVERTED,
        END
    }

    public final String text;
    public final Kind kind;
    final Expression expression;
    final @Nullable ValueFormat format;

    private Tag(String text, Kind kind, Expression expression, @Nullable ValueFormat format) {
        this.text = text;
        this.kind = kind;
        this.expression = expression;
        this.format = format;
    }

    /** Returns the tag of a column whose name is the whole text. */
    static Tag plain(String text) {
        return new Tag(text, Kind.VALUE, new Expression.Name(text), null);
    }

    /** Tells whether a text starts with the sign of a section or an expression. */
    static boolean hasSign(String text) {
        return "#^/=".indexOf(text.charAt(0)) >= 0;
    }

    static boolean isPlain(String text) {
        return !hasSign(text) && text.indexOf(':') < 0;
    }

    static Tag parse(String text, Definitions defined) {
        if (isPlain(text)) {
            return new Tag(text, Kind.VALUE, defined.meaning(text).expression(), null);
        }
        String rest = trimmed(text.substring(1));
        return switch (text.charAt(0)) {
            case '#' -> new Tag(text, Kind.SECTION, condition(text, rest, defined), null);
            case '^' -> new Tag(text, Kind.INVERTED, condition(text, rest, defined), null);
            case '/' -> new Tag(text, Kind.END, new Expression.Name(rest), null);
            case '=' -> calculated(text, rest, defined);
            default -> formatted(text, defined);
        };
    }

    private static Expression condition(String text, String rest, Definitions defined) {
        if (!rest.startsWith("=")) {
            return name(text, rest, defined);
        }
        Tag calculated = calculated(text, rest.substring(1), defined);
        if (calculated.format != null) {
            throw Refusals.badData(Message.of("template.malformed-expression")
                    .with("expression", rest.substring(1).strip())
                    .with("rest", rest.substring(rest.lastIndexOf(':'))));
        }
        return calculated.expression;
    }

    private static Tag calculated(String text, String rest, Definitions defined) {
        var parser = new ExpressionParser(rest, defined::meaning);
        Expression expression = parser.read();
        String format = parser.rest();
        return new Tag(text, Kind.VALUE, expression, format.isEmpty() ? null : ValueFormat.parse(format.substring(1)));
    }

    /** Both a column's name and a date's pattern may hold a colon. */
    private static Tag formatted(String text, Definitions defined) {
        int colon = text.indexOf(':');
        while (!ValueFormat.startsWithKind(text, colon + 1) && text.indexOf(':', colon + 1) >= 0) {
            colon = text.indexOf(':', colon + 1);
        }
        return new Tag(
                text,
                Kind.VALUE,
                name(text, trimmed(text.substring(0, colon)), defined),
                ValueFormat.parse(text.substring(colon + 1)));
    }

    /** Editors put no-break and wide spaces beside a colon, as French and Japanese have them. */
    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static Expression name(String text, String name, Definitions defined) {
        if (name.isEmpty()) {
            throw Refusals.badData(Message.of("template.no-name").with("tag", text));
        }
        return defined.meaning(name).expression();
    }

    /** Returns the name that it is about, or an empty string for an expression. */
    String name() {
        return expression instanceof Expression.Name name ? name.name() : "";
    }

    public boolean opens() {
        return kind == Kind.SECTION || kind == Kind.INVERTED;
    }

    /** Tells whether this ends a section: by its name, by its expression, or as a bare slash. */
    boolean closes(Tag section) {
        String own = name().replace(" ", "");
        String opened = section.text.substring(1).replace(" ", "");
        return own.isEmpty() || own.equals(opened) || (own.equals("=") && opened.startsWith("="));
    }
}
