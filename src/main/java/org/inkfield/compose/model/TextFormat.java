package org.inkfield.compose.model;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/**
 * What a panel says of all the blocks in it. Whatever is null is left to its surroundings.
 *
 * @param lineSpacing the distance between baselines, as a multiple of the size
 * @param dropsEmptyLines whether a line with nothing in it, as an empty value leaves in an address, takes no room
 */
public record TextFormat(
        @Nullable Alignment alignment,
        @Nullable Double size,
        @Nullable Double lineSpacing,
        @Nullable Color color,
        @Nullable Rules rules,
        @Nullable Numbering numbering,
        boolean dropsEmptyLines) {
    public static final TextFormat NONE = new TextFormat(null, null, null, null, null, null, false);

    private static final double LARGEST_TEXT = 400;

    public TextFormat {
        if (size != null && !(size >= 1 && size <= LARGEST_TEXT)) {
            throw Refusals.invalidValue(Message.of("compose.bad-panel-font-size")
                    .with("value", size)
                    .with("limit", LARGEST_TEXT));
        }
        if (lineSpacing != null) {
            checkedSpacing(lineSpacing);
        }
    }

    static double checkedSpacing(double multiple) {
        if (!(multiple >= 0.8 && multiple <= 4)) {
            throw badSpacing(multiple);
        }
        return multiple;
    }

    /** Reads a line spacing such as {@code 1.2}. */
    public static double parseSpacing(String text) {
        if (!text.matches("\\d{1,3}(\\.\\d{1,9})?")) {
            throw badSpacing(text);
        }
        return checkedSpacing(Double.parseDouble(text));
    }

    private static RuntimeException badSpacing(Object value) {
        return Refusals.invalidValue(Message.of("compose.bad-line-spacing").with("value", value));
    }

    /** Returns this format with what it leaves open taken from the one around it. */
    public TextFormat within(TextFormat outer) {
        return new TextFormat(
                alignment != null ? alignment : outer.alignment,
                size != null ? size : outer.size,
                lineSpacing != null ? lineSpacing : outer.lineSpacing,
                color != null ? color : outer.color,
                rules != null ? rules : outer.rules,
                numbering != null ? numbering : outer.numbering,
                dropsEmptyLines || outer.dropsEmptyLines);
    }
}
