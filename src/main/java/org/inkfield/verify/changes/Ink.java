package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.file.Document;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Stream;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.ContentListener;
import org.inkfield.page.content.ContentReader;
import org.inkfield.page.content.PaintedPath;
import org.inkfield.page.content.TextRun;
import org.inkfield.style.Color;

/** Where a page or an appearance paints something that a reader would miss, on the page as displayed. */
final class Ink implements ContentListener {
    /** The part of an em where most letters have ink, and where a full stop has. */
    private static final Box LETTER = new Box(0.05, 0, 0.45, 0.55);

    private static final Box UNIT = new Box(0, 0, 1, 1);
    private static final double THICKEST_RULE = 2;
    private static final double SHORTEST_RULE = 40;
    private static final double NEARLY_WHITE = 0.9;
    private static final double NEARLY_BLACK = 0.25;
    private static final double LEAST_BRIGHTNESS = 0.1;
    private static final int UNDRAWN_LETTERS = 20;

    /** Letters and digits. */
    final List<Box> letters = new ArrayList<>();
    /** Other glyphs and shapes, without the lines and dots that one writes on. */
    final List<Box> signs = new ArrayList<>();

    final List<Box> images = new ArrayList<>();
    /** White or black areas, which make print illegible even where they are translucent or blended. */
    final List<Box> veils = new ArrayList<>();
    /** Areas of any other colour. */
    final List<Box> tints = new ArrayList<>();

    /** Thin areas and lines, of which many side by side hide as one area does. */
    final List<Box> strips = new ArrayList<>();

    final StringBuilder text = new StringBuilder();
    final Set<Color> textColors = new HashSet<>();
    int shapes;
    boolean hasWhite;
    boolean hasUnmapped;
    private String last = "";

    static Ink of(Document document, PageNode page) {
        var ink = new Ink();
        new ContentReader(document, document.catalog(), warning -> {}).read(page, ink);
        return ink;
    }

    /** Reads the appearance that an annotation shows, whatever its flags say. */
    static Ink of(Document document, PageNode page, Annotation annotation) {
        var ink = new Ink();
        Stream shown = document.stream(annotation.shownAppearance());
        Box box = annotation.rectangle();
        Matrix placement = shown == null || box == null
                ? null
                : annotation.placement(shown, new Box(0, 0, box.width(), box.height()), page.geometry());
        if (placement != null) {
            new ContentReader(document, document.catalog(), warning -> {})
                    .read(
                            annotation.shownAppearance(),
                            placement.then(page.geometry().toDisplay()),
                            Dictionary.EMPTY,
                            ink);
        }
        return ink;
    }

    /** Stands for a value that viewers draw themselves, which may be anywhere in its box. */
    static Ink ofUndrawn(Box box) {
        var ink = new Ink();
        double width = box.width() / UNDRAWN_LETTERS;
        for (int i = 0; i < UNDRAWN_LETTERS; i++) {
            ink.letters.add(new Box(box.x() + i * width, box.y() + box.height() / 4, width, box.height() / 2));
        }
        return ink;
    }

    static boolean meet(Box one, Box other) {
        Box both = one.intersection(other);
        return both.width() > 0 && both.height() > 0;
    }

    /** Black print cannot be read on it. */
    static boolean isDark(Color color) {
        return Math.max(color.red(), Math.max(color.green(), color.blue())) < NEARLY_BLACK
                || 0.3 * color.red() + 0.59 * color.green() + 0.11 * color.blue() < LEAST_BRIGHTNESS;
    }

    static boolean isWhite(Color color) {
        return Math.min(color.red(), Math.min(color.green(), color.blue())) > NEARLY_WHITE;
    }

    @Override
    public void glyph(TextRun run, CodedGlyph glyph, double x, double y) {
        Box box = run.placement(glyph, x, y).apply(LETTER);
        String shown = glyph.text();
        if (run.isVisible() && !shown.isBlank() && !shown.equals("\u00A0") && meet(box, run.clip())) {
            text.append(shown);
            hasUnmapped |= !glyph.isMapped();
            textColors.add(run.fill());
            if (!glyph.isMapped() || shown.codePoints().anyMatch(Character::isLetterOrDigit)) {
                letters.add(box);
            } else if (!shown.equals(last) && !shown.equals("_") && !shown.equals("…")) {
                signs.add(box);
            } else if (shown.equals(last)
                    && !signs.isEmpty()
                    && meet(signs.get(signs.size() - 1), box.inset(-box.height()))) {
                signs.remove(signs.size() - 1);
            }
        }
        last = shown.isBlank() ? last : shown;
    }

    @Override
    public void path(PaintedPath path) {
        Color fill = path.fill();
        Color stroke = path.stroke();
        Box box = path.shape()
                .bounds()
                .inset(stroke == null ? 0 : -path.lineWidth() / 2)
                .intersection(path.clip());
        if (!meet(box, box)) {
            return;
        }
        shapes++;
        hasWhite |= (fill != null && isWhite(fill)) || (stroke != null && isWhite(stroke));
        boolean isThin = Math.min(box.width(), box.height()) <= THICKEST_RULE;
        boolean isRule = isThin && Math.max(box.width(), box.height()) >= SHORTEST_RULE;
        if (!isRule && ((fill != null && !isWhite(fill)) || (stroke != null && !isWhite(stroke)))) {
            signs.add(box);
        }
        if (isThin) {
            strips.add(box);
        } else if (fill != null) {
            (isDark(fill) || isWhite(fill) ? veils : tints).add(box);
        }
    }

    @Override
    public void image(Matrix placement) {
        images.add(placement.apply(UNIT));
    }
}
