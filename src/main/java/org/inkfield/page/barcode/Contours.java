package org.inkfield.page.barcode;

import java.util.BitSet;
import org.inkfield.page.write.ContentWriter;

/** Traces the edges of the dark areas. Drawn square by square, they would show hairlines where the squares meet. */
final class Contours {
    /** Right, down, left and up. */
    private static final int[] ACROSS = {1, 0, -1, 0};

    private static final int[] DOWN = {0, 1, 0, -1};

    private final Modules modules;

    /** The top edges that are part of a path already. */
    private final BitSet traced = new BitSet();

    private Contours(Modules modules) {
        this.modules = modules;
    }

    /** Adds closed paths, in modules from the top left, whose holes run the other way round. */
    static void trace(Modules modules, ContentWriter out) {
        var contours = new Contours(modules);
        for (int y = 0; y < modules.height(); y++) {
            for (int x = 0; x < modules.width(); x++) {
                if (contours.hasEdge(x, y, 0) && !contours.traced.get(y * modules.width() + x)) {
                    contours.follow(x, y, out);
                }
            }
        }
    }

    private void follow(int startX, int startY, ContentWriter out) {
        int x = startX;
        int y = startY;
        int way = 0;
        out.moveTo(x, y);
        while (true) {
            if (way == 0) {
                traced.set(y * modules.width() + x);
            }
            x += ACROSS[way];
            y += DOWN[way];
            int next = hasEdge(x, y, (way + 1) % 4) ? (way + 1) % 4 : hasEdge(x, y, way) ? way : (way + 3) % 4;
            if (x == startX && y == startY && next == 0) {
                out.close();
                return;
            }
            if (next != way) {
                out.lineTo(x, y);
            }
            way = next;
        }
    }

    /** Tells whether an edge leaves a corner in a direction, with dark on its right and light on its left. */
    private boolean hasEdge(int x, int y, int way) {
        return switch (way) {
            case 0 -> modules.isDark(x, y) && !modules.isDark(x, y - 1);
            case 1 -> modules.isDark(x - 1, y) && !modules.isDark(x, y);
            case 2 -> modules.isDark(x - 1, y - 1) && !modules.isDark(x - 1, y);
            default -> modules.isDark(x, y - 1) && !modules.isDark(x - 1, y - 1);
        };
    }
}
