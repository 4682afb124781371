package org.inkfield.page.barcode;

import com.google.zxing.common.BitMatrix;
import org.inkfield.page.write.ContentWriter;

/** Traces the edges of the dark areas. Drawn square by square, they would show hairlines where the squares meet. */
final class Contours {
    /** Right, down, left and up. */
    private static final int[] ACROSS = {1, 0, -1, 0};

    private static final int[] DOWN = {0, 1, 0, -1};

    private final BitMatrix modules;

    /** The top edges that are part of a path already. */
    private final BitMatrix traced;

    private Contours(BitMatrix modules) {
        this.modules = modules;
        this.traced = new BitMatrix(modules.getWidth(), modules.getHeight());
    }

    /** Adds closed paths, in modules from the top left, whose holes run the other way round. */
    static void trace(BitMatrix modules, ContentWriter out) {
        var contours = new Contours(modules);
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (contours.hasEdge(x, y, 0) && !contours.traced.get(x, y)) {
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
                traced.set(x, y);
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
            case 0 -> isDark(x, y) && !isDark(x, y - 1);
            case 1 -> isDark(x - 1, y) && !isDark(x, y);
            case 2 -> isDark(x - 1, y - 1) && !isDark(x - 1, y);
            default -> isDark(x, y - 1) && !isDark(x - 1, y - 1);
        };
    }

    private boolean isDark(int x, int y) {
        return x >= 0 && y >= 0 && x < modules.getWidth() && y < modules.getHeight() && modules.get(x, y);
    }
}
