package org.inkfield.compose.spot;

import org.inkfield.geometry.Box;
import org.inkfield.style.BarcodeType;
import org.inkfield.style.TextStyle;
import org.jspecify.annotations.Nullable;

/**
 * A named place on a flat page. A name may have several.
 *
 * @param box its place in points from the layout's origin; text at a point has a box without a size
 * @param cells the number of printed cells that text is spread over, or 0
 * @param when the value that a tick or cross stands for, or an empty string where it stands for true
 * @param wording the fixed words and the tags that it shows, or null where it shows the value of its name
 * @param barcode the type of a barcode, and otherwise null
 */
record Spot(
        String name,
        String label,
        Kind kind,
        int page,
        Box box,
        int cells,
        String when,
        TextStyle style,
        @Nullable Wording wording,
        @Nullable BarcodeType barcode) {
    enum Kind {
        TEXT,
        TICK,
        CROSS,
        PICTURE,
        BARCODE
    }

    boolean isPoint() {
        return box.width() == 0;
    }

    boolean isMark() {
        return kind == Kind.TICK || kind == Kind.CROSS;
    }

    /** Returns this spot measured from the bottom of its page, where it was measured from the top. */
    Spot flipped(double pageHeight) {
        var fromBottom = new Box(box.x(), pageHeight - box.top(), box.width(), box.height());
        return new Spot(name, label, kind, page, fromBottom, cells, when, style, wording, barcode);
    }
}
