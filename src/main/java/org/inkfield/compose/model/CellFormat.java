package org.inkfield.compose.model;

import org.inkfield.style.VerticalAlign;
import org.jspecify.annotations.Nullable;

/**
 * What is said of a table's cell or of a whole column, beyond its alignment.
 *
 * @param width a column's width with its padding
 * @param isUnbroken whether lines break only where the author breaks them
 * @param span how many columns a cell takes
 * @param role what a cell makes of its row
 */
public record CellFormat(Width width, @Nullable VerticalAlign verticalAlign, boolean isUnbroken, int span, Role role) {
    public static final CellFormat PLAIN = new CellFormat(Width.NATURAL, null, false, 1, Role.ITEM);

    /** A subtotal or a total stays on the page of the row before it. */
    public enum Role {
        ITEM,
        SUBTOTAL,
        TOTAL
    }
}
