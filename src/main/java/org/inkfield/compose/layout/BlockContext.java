package org.inkfield.compose.layout;

import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.TextFormat;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings that a block is set in.
 *
 * @param rightToLeft the direction of the surroundings, which text without a clear one of its own takes
 * @param isBound whether a passage aligned at the start or the end takes the surroundings' sides, as in a table's column
 * @param spacing the distance between blocks
 * @param listDepth how many lists lie around it
 * @param format what the panels around it say
 */
record BlockContext(
        double left,
        double width,
        boolean rightToLeft,
        boolean isBound,
        ParagraphStyle style,
        double spacing,
        int listDepth,
        TextFormat format) {
    /** Deep nesting stops indenting where a line would be shorter than this many em. */
    private static final double NARROWEST = 8;

    /** Returns the context of a list item or a quotation, indented at the side where its text starts. */
    BlockContext indented(double distance, boolean fromRight, double innerSpacing, int moreLists) {
        double indent = width - distance < NARROWEST * style.size() ? 0 : distance;
        return new BlockContext(
                fromRight ? left : left + indent,
                width - indent,
                fromRight,
                true,
                style,
                innerSpacing,
                listDepth + moreLists,
                format);
    }

    /** Returns a part of this width that holds one passage, such as a cell. */
    BlockContext part(double partLeft, double partWidth, boolean fromRight, ParagraphStyle partStyle) {
        return new BlockContext(partLeft, partWidth, fromRight, true, partStyle, spacing, listDepth, format);
    }

    BlockContext with(ParagraphStyle other) {
        return new BlockContext(left, width, rightToLeft, isBound, other, spacing, listDepth, format);
    }

    BlockContext narrowed(double otherLeft, double otherWidth) {
        return new BlockContext(otherLeft, otherWidth, rightToLeft, isBound, style, spacing, listDepth, format);
    }

    /** Returns the context inside a panel. The distance between blocks follows the text's size unless it is given. */
    BlockContext formatted(TextFormat inner, @Nullable Double innerSpacing) {
        TextFormat both = inner.within(format);
        ParagraphStyle body = style.formatted(both);
        double distance = innerSpacing != null ? innerSpacing : spacing * body.size() / style.size();
        return new BlockContext(left, width, rightToLeft, isBound, body, distance, listDepth, both);
    }

    /** Returns the style of a heading or a cell as the panels around it change it. */
    ParagraphStyle styled(ParagraphStyle usual) {
        return usual.formatted(format);
    }

    /** Returns a passage as the panels around it change it. */
    Passage prepared(Passage given) {
        Passage passage = format.dropsEmptyLines() ? given.withoutEmptyLines() : given;
        Alignment alignment = format.alignment();
        return alignment != null && passage.alignment() == Alignment.NATURAL ? passage.aligned(alignment) : passage;
    }

    double right() {
        return left + width;
    }
}
