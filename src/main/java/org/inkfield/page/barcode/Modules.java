package org.inkfield.page.barcode;

import java.util.BitSet;
import uk.org.okapibarcode.backend.Symbol;
import uk.org.okapibarcode.graphics.Rectangle;

/** The dark and light squares of a symbol, from its top left and without its quiet zone. Bars are one row. */
final class Modules {
    private final int width;
    private final int height;
    private final BitSet dark = new BitSet();

    Modules(Symbol symbol, boolean isLinear) {
        width = symbol.getWidth();
        height = isLinear ? 1 : symbol.getHeight();
        for (Rectangle area : symbol.getRectangles()) {
            for (int y = (int) area.y; y < Math.min(height, area.y + area.height); y++) {
                int start = y * width + (int) area.x;
                dark.set(start, start + (int) area.width);
            }
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** All around the symbol is light. */
    boolean isDark(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height && dark.get(y * width + x);
    }
}
