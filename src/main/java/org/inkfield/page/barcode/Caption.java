package org.inkfield.page.barcode;

import org.inkfield.geometry.Point;
import org.inkfield.page.Draft;
import org.inkfield.page.canvas.TextPlacer;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.style.Align;
import org.inkfield.style.TextStyle;

/** The text beneath bars. Lengths are in modules. ISO 15420, 4.5, for an EAN. */
final class Caption {
    /** The room below the bars. */
    static final int HEIGHT = 10;

    /** How much further an EAN's guard bars reach. */
    static final int GUARD_REACH = 5;

    private static final int GUARD = 3;
    private static final int DIGIT = 7;
    private static final double BASELINE = 1;
    private static final double LINE_SIZE = 9;
    private static final double LINE_BASELINE = 2.2;
    private static final TextStyle STYLE = TextStyle.DEFAULT.withSize(11).withAlign(Align.CENTER);

    private Caption() {}

    static boolean isGuard(int module, int width) {
        return module < GUARD || module >= width - GUARD || Math.abs(module - width / 2) <= 2;
    }

    /** Paints a line in the middle, small enough for digits, which take the least room in Code 128. */
    static void paintLine(ContentWriter out, String text, int width, Draft draft) {
        new TextPlacer(draft.fonts(), STYLE.withSize(LINE_SIZE))
                .at(text.replaceAll("\\p{Cntrl}", " "), new Point(width / 2.0, LINE_BASELINE))
                .paint(out, draft.embedder());
    }

    /** Paints an EAN's digits between its guard bars, from an origin at the bottom, below the first bar. */
    static void paintDigits(ContentWriter out, String digits, int width, Draft draft) {
        var placer = new TextPlacer(draft.fonts(), STYLE);
        int half = digits.length() / 2;
        int first = digits.length() % 2;
        double middle = GUARD + half * DIGIT / 2.0 + 0.5;
        if (first > 0) {
            placer.at(digits.substring(0, 1), new Point(-5.5, BASELINE)).paint(out, draft.embedder());
        }
        placer.at(digits.substring(first, first + half), new Point(middle, BASELINE))
                .paint(out, draft.embedder());
        placer.at(digits.substring(first + half), new Point(width - middle, BASELINE))
                .paint(out, draft.embedder());
    }
}
