package org.inkfield.ui.controls.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.SVGPath;
import org.inkfield.file.Document;
import org.inkfield.font.Font;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.object.Stream;
import org.inkfield.page.content.ContentListener;
import org.inkfield.page.content.ContentReader;
import org.inkfield.page.content.PaintedPath;
import org.inkfield.page.content.TextRun;
import org.inkfield.problem.PdfException;
import org.inkfield.style.Color;

/** Turns a document's stored appearances into shapes, which stay sharp at every zoom. ISO 32000-2, 12.5.5. */
public final class AppearanceShapes {
    /** An appearance with more glyphs and paths than this would stall the window. */
    private static final int MOST_PAINTED = 10_000;

    private final Document document;
    private final ContentReader reader;
    private final FontLibrary fonts;
    private final Dictionary resources;

    /** The resources serve appearances that lack their own. */
    public AppearanceShapes(Document document, FontLibrary fonts, Dictionary resources) {
        this.document = document;
        this.reader = new ContentReader(document, document.catalog(), warning -> {});
        this.fonts = fonts;
        this.resources = resources;
    }

    /** Returns the appearance fitted into a rectangle and then transformed, or nothing where shapes cannot show it. */
    public Optional<List<Node>> of(Stream appearance, Box rectangle, Matrix then) {
        Box bounds = document.box(appearance.dictionary().get("BBox"));
        if (bounds == null || bounds.width() == 0 || bounds.height() == 0) {
            return Optional.empty();
        }
        Matrix fit = Matrix.fitting(
                document.matrix(appearance.dictionary().get("Matrix")).apply(bounds), rectangle);
        var collector = new ShapeCollector(then.apply(rectangle));
        try {
            reader.read(appearance, fit.then(then), resources, collector);
        } catch (PdfException damaged) {
            return Optional.empty();
        }
        collector.endText();
        return collector.isComplete ? Optional.of(collector.shapes) : Optional.empty();
    }

    private final class ShapeCollector implements ContentListener {
        private final List<Node> shapes = new ArrayList<>();
        private final Box visible;
        private Outline.Builder text = new Outline.Builder();
        private Color textColor = Color.BLACK;
        private int count;
        private boolean isComplete = true;

        ShapeCollector(Box visible) {
            this.visible = visible;
        }

        @Override
        public void glyph(TextRun run, CodedGlyph glyph, double x, double y) {
            Matrix placement = run.placement(glyph, x, y);
            Box around = placement.apply(new Box(-1, -1, 3, 3)).intersection(visible);
            if (!run.isVisible() || around.width() == 0 || around.height() == 0 || !hasRoom()) {
                return;
            }
            Outline outline = run.font().outline(glyph.code());
            if (outline == null && glyph.text().isBlank()) {
                return;
            }
            if (!run.fill().equals(textColor)) {
                endText();
                textColor = run.fill();
            }
            (outline != null ? outline : substitute(run, glyph)).trace(placement, text);
        }

        /** Glyphs of one colour in a row make one shape. */
        void endText() {
            Outline glyphs = text.build();
            if (!glyphs.isEmpty()) {
                shapes.add(SceneShapes.filled(textColor, glyphs));
                text = new Outline.Builder();
            }
        }

        private boolean hasRoom() {
            isComplete &= ++count <= MOST_PAINTED;
            return isComplete;
        }

        /** As in any viewer, a font without a program is imitated at its own widths. */
        private Outline substitute(TextRun run, CodedGlyph glyph) {
            int codePoint = glyph.text().codePointAt(0);
            Font font = glyph.text().equals(CodedGlyph.UNKNOWN)
                    ? null
                    : fonts.substitute(run.font().traits(), codePoint);
            Outline outline = font == null ? null : font.outline(font.glyph(codePoint));
            if (font == null || outline == null) {
                isComplete = false;
                return Outline.EMPTY;
            }
            Box wanted = run.font().ink(glyph.code());
            if (run.font().name().contains("Dingbats")
                    && wanted.width() > 0
                    && outline.bounds().width() > 0) {
                // A tick or a dot fills its box as the original does, whatever size the substitute has.
                return outline.transformed(Matrix.fitting(outline.bounds(), wanted));
            }
            double advance = font.advance(font.glyph(codePoint));
            return advance > glyph.width() && glyph.width() > 0
                    ? outline.transformed(Matrix.scaling(glyph.width() / advance, 1))
                    : outline;
        }

        @Override
        public void path(PaintedPath painted) {
            if (!hasRoom()) {
                return;
            }
            endText();
            Color fill = painted.fill();
            Color stroke = painted.stroke();
            if (fill != null) {
                SVGPath path = SceneShapes.filled(fill, painted.shape());
                path.setFillRule(painted.isEvenOdd() ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
                shapes.add(path);
            }
            if (stroke != null) {
                SVGPath path = SceneShapes.stroked(stroke, Math.max(0.25, painted.lineWidth()), painted.shape());
                if (painted.isDashed()) {
                    path.getStrokeDashArray().setAll(3.0);
                }
                shapes.add(path);
            }
        }

        @Override
        public void image(Matrix placement) {
            isComplete = false;
        }
    }
}
