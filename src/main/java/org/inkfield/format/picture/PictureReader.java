package org.inkfield.format.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one alternative of a picture clause: bare symbols, or parts such as {@code date(fr).long{}} with literals between
 * them. XFA 3.3, "Complex Picture-Clause Expressions".
 */
final class PictureReader {
    /** A part with its designator, or for a null category what stands between such parts. */
    private record Part(@Nullable Category category, String body, PictureLocale locale) {}

    private final String source;
    private final PictureLocale locale;
    private final List<Part> parts = new ArrayList<>();
    private boolean isNamed;

    PictureReader(String source, PictureLocale locale) {
        this.source = source;
        this.locale = locale;
    }

    static List<String> alternatives(String picture) {
        List<String> found = new ArrayList<>();
        int start = 0;
        while (start < picture.length()) {
            int end = indexOf(picture, '|', start);
            String alternative = picture.substring(start, end).strip();
            if (!alternative.isEmpty()) {
                found.add(alternative);
            }
            start = end + 1;
        }
        return found;
    }

    /** Returns the position of a character outside quotes, or the picture's length. */
    private static int indexOf(String picture, char wanted, int start) {
        int at = start;
        while (at < picture.length() && picture.charAt(at) != wanted) {
            at = picture.charAt(at) == Symbol.QUOTE ? Symbol.endOfLiteral(picture, at) : at + 1;
        }
        return at;
    }

    /** Returns the alternative, or null if it is malformed or has symbols that are not known. */
    Picture.@Nullable Alternative read(Category ifBare) {
        int at = 0;
        for (int open = indexOf(source, '{', 0); open < source.length(); open = indexOf(source, '{', at)) {
            int close = indexOf(source, '}', open);
            int start = open;
            while (start > at && isInDesignator(source.charAt(start - 1))) {
                start--;
            }
            while (start < open && !Character.isLetter(source.charAt(start))) {
                start++;
            }
            parts.add(new Part(null, source.substring(at, start), locale));
            if (close == source.length() || !add(source.substring(start, open), source.substring(open + 1, close))) {
                return null;
            }
            at = close + 1;
        }
        if (parts.isEmpty()) {
            add(ifBare, "", source, locale);
        } else {
            parts.add(new Part(null, source.substring(at), locale));
        }
        return joined();
    }

    private static boolean isInDesignator(char c) {
        return Character.isLetterOrDigit(c) || "._()-".indexOf(c) >= 0;
    }

    private boolean add(String designator, String body) {
        int open = designator.indexOf('(');
        int close = designator.indexOf(')');
        boolean hasLocale = open > 0 && close > open;
        String name = hasLocale ? designator.substring(0, open) + designator.substring(close + 1) : designator;
        int dot = name.indexOf('.');
        for (Category category : Category.values()) {
            if (category.name().equalsIgnoreCase(dot < 0 ? name : name.substring(0, dot))) {
                PictureLocale own = hasLocale ? locale.other(designator.substring(open + 1, close)) : locale;
                add(category, dot < 0 ? "" : name.substring(dot + 1), body, own);
                return true;
            }
        }
        return false;
    }

    private void add(Category category, String style, String body, PictureLocale own) {
        isNamed |= body.isEmpty();
        if (category != Category.DATETIME) {
            parts.add(new Part(category, body.isEmpty() ? own.pattern(category, style) : body, own));
            return;
        }
        int split = indexOf(body, 'T', 0);
        int hours = body.length();
        for (char hour : new char[] {'H', 'h', 'K', 'k'}) {
            hours = Math.min(hours, indexOf(body, hour, 0));
        }
        add(Category.DATE, style, body.substring(0, Math.min(split, hours)), own);
        parts.add(new Part(null, body.isEmpty() ? " " : split < hours ? "T" : "", own));
        add(Category.TIME, style, body.substring(Math.min(split + 1, hours)), own);
    }

    private Picture.@Nullable Alternative joined() {
        Part first = parts.get(parts.get(0).category == null ? 1 : 0);
        Category category = first.category == null ? Category.TEXT : first.category;
        boolean isMoment = category == Category.DATE || category == Category.TIME;
        var moment = new MomentPattern(first.locale);
        var body = new StringBuilder();
        for (Part part : parts) {
            if (part.category != null && part.category != first.category) {
                if (!isMoment || (part.category != Category.DATE && part.category != Category.TIME)) {
                    return null;
                }
                category = Category.DATETIME;
            }
            moment.add(part.body, part.category == null ? Category.TEXT : part.category);
            body.append(part.body);
        }
        if (body.length() > Picture.LONGEST || (isMoment && !moment.isKnown())) {
            return null;
        }
        if (category == Category.TEXT && body.isEmpty()) {
            return null;
        }
        Pattern pattern = isMoment
                ? moment
                : category == Category.TEXT
                        ? new TextPattern(body.toString())
                        : new NumberPattern(body.toString(), first.locale, isNamed);
        return new Picture.Alternative(category, pattern);
    }
}
