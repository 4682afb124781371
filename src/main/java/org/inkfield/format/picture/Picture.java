package org.inkfield.format.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A picture clause with its alternatives, of which the first that fits counts. A canonical value is a text here, and
 * the empty one is XFA's null. It is immutable. XFA 3.3, "Picture Clause Specification".
 */
public final class Picture {
    /** No real picture comes near this, and reading a number goes one call deeper for each symbol. */
    static final int LONGEST = 1000;

    record Alternative(Category category, Pattern pattern) {}

    private final List<Alternative> alternatives = new ArrayList<>();
    private final String source;
    private final boolean isComplete;

    /**
     * Reads a picture clause.
     *
     * @param category what an alternative without a designator is for
     */
    public Picture(String source, Category category, PictureLocale locale) {
        this.source = source;
        boolean complete = source.length() <= LONGEST;
        for (String part : complete ? PictureReader.alternatives(source) : List.<String>of()) {
            Alternative alternative = new PictureReader(part, locale).read(category);
            complete &= alternative != null;
            if (alternative != null) {
                alternatives.add(alternative);
            }
        }
        this.isComplete = complete;
    }

    /** Tells whether every alternative was understood, so that a value which fits none is really wrong. */
    public boolean isComplete() {
        return isComplete;
    }

    /** Tells whether it has no alternative for ordinary values. */
    public boolean isEmpty() {
        return category() == null;
    }

    /** Returns what the first alternative for ordinary values is for. */
    public @Nullable Category category() {
        for (Alternative alternative : alternatives) {
            if (alternative.category != Category.NULL && alternative.category != Category.ZERO) {
                return alternative.category;
            }
        }
        return null;
    }

    /** Returns the text for a canonical value, or null if no alternative suits it. */
    public @Nullable String format(String value) {
        for (Alternative alternative : alternatives) {
            String text = format(alternative, value);
            if (text != null) {
                return text;
            }
        }
        return null;
    }

    /** Returns the first text for a value that reads back as that value, as a year of two digits may not, or null. */
    public @Nullable String formatExactly(String value) {
        for (Alternative alternative : alternatives) {
            String text = format(alternative, value);
            String back = text == null ? null : parse(text);
            if (back != null
                    && (back.equals(value) || (alternative.category == Category.NUM && areEqual(back, value)))) {
                return text;
            }
        }
        return null;
    }

    /** Tells whether a canonical value passes as valid. A number must not need more places than there are. */
    public boolean fits(String value) {
        if (category() != Category.NUM) {
            return format(value) != null || parse(value) != null;
        }
        String text = format(value);
        return text != null && parse(text) != null;
    }

    private static boolean areEqual(String one, String other) {
        BigDecimal number = Canonical.number(one);
        BigDecimal otherNumber = Canonical.number(other);
        return number != null && otherNumber != null && number.compareTo(otherNumber) == 0;
    }

    private @Nullable String format(Alternative alternative, String value) {
        return switch (alternative.category) {
            case NULL -> value.isEmpty() ? alternative.pattern.format("0") : null;
            // Nine zeros are a number that someone was given, and not nothing.
            case ZERO ->
                (category() == Category.TEXT ? value.equals("0") : areEqual(value, "0"))
                        ? alternative.pattern.format("0")
                        : null;
            default -> value.isEmpty() ? null : alternative.pattern.format(value);
        };
    }

    /** Returns the canonical value of a text, or null if it fits no alternative. */
    public @Nullable String parse(String text) {
        return parse(text, false);
    }

    /** Parses a text, and pardons what leaves no doubt, such as a day without its zero. */
    public @Nullable String parseLeniently(String text) {
        String value = parse(text, false);
        return value != null ? value : parse(text.strip(), true);
    }

    private @Nullable String parse(String text, boolean leniently) {
        for (Alternative alternative : alternatives) {
            boolean isFixed = alternative.category == Category.NULL || alternative.category == Category.ZERO;
            if (isFixed && text.equals(alternative.pattern.format("0"))) {
                return alternative.category == Category.NULL || text.isEmpty() ? "" : "0";
            }
            String value = isFixed ? null : alternative.pattern.parse(text, leniently);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return source;
    }
}
