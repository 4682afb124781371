package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.page.content.TextRun;

/** Sorts a page's glyphs into letters and boxes to tick. */
final class PageLetters {
    private static final String EMPTY_BOXES = "☐□▢◻◽⬜❏❐❑❒○◯⚪❍〇";
    private static final Pattern PICTURE_FONT = Pattern.compile("(?i)ding|symbol|sorts|marlett");
    private static final double CAPITAL = 0.7;
    private static final double SMALLEST_BOX = 4;
    private static final double WATERMARK_SIZE = 30;
    private static final int FEWEST_TURNED = 20;

    final List<Letter> letters = new ArrayList<>();
    final List<Blank> boxes = new ArrayList<>();
    private final Map<PdfFont, Boolean> pictureFonts = new HashMap<>();

    private final int[] byQuarter = new int[4];

    /** Returns the degrees by which most of the text, even a scan's hidden one, is turned anticlockwise. */
    int turn() {
        int most = Math.max(FEWEST_TURNED, 2 * Arrays.stream(byQuarter).sum() / 3);
        return 90
                * IntStream.range(1, 4)
                        .filter(quarter -> byQuarter[quarter] > most)
                        .sum();
    }

    void add(TextRun run, CodedGlyph glyph, double x, double y) {
        Matrix place = run.placement(glyph, x, y);
        byQuarter[Math.floorMod(Math.round(Math.atan2(-place.c(), place.d()) * 2 / Math.PI), 4)]++;
        double em = run.font().em();
        double size = Math.hypot(place.c(), place.d()) * em;
        boolean slanted = Math.min(Math.abs(place.a()), Math.abs(place.b())) > 0.1 * size;
        String text = glyph.text();
        if (!run.isVisible() || text.replace('\u00A0', ' ').isBlank() || (slanted && size > WATERMARK_SIZE)) {
            return;
        }
        Box box = place.apply(new Box(0, 0, glyph.width(), CAPITAL * em));
        boolean named = EMPTY_BOXES.contains(text);
        boolean picture = pictureFonts.computeIfAbsent(
                run.font(), font -> PICTURE_FONT.matcher(font.name()).find());
        int type = Character.getType(text.codePointAt(0));
        if (named || picture || type == Character.PRIVATE_USE || type == Character.OTHER_SYMBOL) {
            Outline outline = run.font().outline(glyph.code());
            boolean drawn = outline != null && !outline.isEmpty();
            if (named || (outline != null && isHollow(outline))) {
                Box ink = outline != null && drawn ? outline.transformed(place).bounds() : box;
                if (ink.height() >= SMALLEST_BOX) {
                    boxes.add("○◯⚪❍〇".contains(text) ? Blank.ring(ink) : Blank.tick(ink));
                    return;
                }
            }
        }
        if (closesBrackets(text, box, size)) {
            return;
        }
        double lightness = Shades.lightness(run.fill());
        letters.add(new Letter(
                text,
                box,
                size,
                run.font().traits().bold(),
                lightness > 0.62 && lightness < Shades.WHITE && type != Character.CURRENCY_SYMBOL));
    }

    /** A typed form has [ ] for a box to tick. */
    private boolean closesBrackets(String text, Box box, double size) {
        Letter last = letters.isEmpty() || !text.equals("]") ? null : letters.get(letters.size() - 1);
        if (last == null
                || !last.text().equals("[")
                || !Boxes.sameRow(last.box(), box)
                || Math.abs(box.x() - last.box().right() - 0.85 * size) > 0.65 * size) {
            return false;
        }
        letters.remove(letters.size() - 1);
        return boxes.add(Blank.tick(Boxes.grown(last.box().union(box), 0, 0.1 * size)));
    }

    /** Symbol fonts name their glyphs in many ways, but an empty square or circle is known by its shape. */
    private static boolean isHollow(Outline outline) {
        List<Contour> contours = Contour.of(outline, Matrix.IDENTITY);
        if (contours.size() != 2 || contours.stream().anyMatch(contour -> contour.fullness() < 0.72)) {
            return false;
        }
        Box outer = outline.bounds();
        Box inner = contours.get(0).bounds().intersection(contours.get(1).bounds());
        return Math.abs(outer.width() / outer.height() - 1) < 0.15 && Boxes.area(inner) > 0.45 * Boxes.area(outer);
    }
}
