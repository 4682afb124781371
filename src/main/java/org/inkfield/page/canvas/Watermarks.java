package org.inkfield.page.canvas;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.object.Matrix;
import org.inkfield.problem.Message;
import org.inkfield.style.Align;
import org.inkfield.style.Fit;
import org.inkfield.style.TextStyle;

/** Lays a watermark across a page, once or as tiles. */
public final class Watermarks {
    /** The share of the page that a fitted watermark spans. */
    private static final double SPAN = 0.8;

    private static final int MOST_TILES = 20_000;

    private Watermarks() {}

    /** Centres the text on the page, at the size that the style's fit gives for the page as its box. */
    public static TextBlock single(FontLibrary fonts, String text, TextStyle style, Box page) {
        Point middle = page.center();
        TextStyle centred = style.withAlign(Align.CENTER);
        Box turned = new TextPlacer(fonts, centred).at(text, middle).ink();
        double scale = SPAN * Math.min(page.width() / turned.width(), page.height() / turned.height());
        if (Double.isFinite(scale) && (style.fit() == Fit.SCALE || (style.fit() == Fit.SHRINK && scale < 1))) {
            centred = centred.withSize(Math.max(1, Math.min(style.size() * scale, page.height())));
        }
        TextBlock block = new TextPlacer(fonts, centred).at(text, middle);
        return block.movedBy(0, middle.y() - block.uprightInk().center().y());
    }

    /**
     * Repeats the text over the page in rows that follow the style's angle, every other one shifted by half. One copy
     * has its anchor at the origin.
     */
    public static TextBlock tiled(FontLibrary fonts, String text, TextStyle style, Box page, Point origin, double gap) {
        TextBlock tile = new TextPlacer(fonts, style).at(text, origin);
        Box bounds = tile.bounds();
        Matrix turn = tile.turn();
        Box reach = turn.inverse().apply(page);
        double across = bounds.width() + gap;
        double up = bounds.height() + gap;
        if (!(gap >= 0 && (reach.width() / across + 2) * (reach.height() / up + 2) <= MOST_TILES)) {
            throw Refusals.invalidValue(Message.of("canvas.too-many-tiles").with("limit", MOST_TILES));
        }
        List<TextBlock.Placed> lines = new ArrayList<>();
        for (long row = (long) Math.ceil((reach.top() - bounds.y()) / up); bounds.top() + row * up > reach.y(); row--) {
            double shift = Math.floorMod(row, 2) * across / 2;
            long first = (long) Math.floor((reach.x() - bounds.right() - shift) / across);
            for (long column = first; bounds.x() + shift + column * across < reach.right(); column++) {
                TextBlock copy = tile.movedBy(shift + column * across, row * up);
                Box shown = copy.ink().intersection(page);
                if (shown.width() > 0 && shown.height() > 0) {
                    lines.addAll(copy.lines());
                }
            }
        }
        return new TextBlock(lines, origin, style, tile.warnings());
    }
}
