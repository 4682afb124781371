package org.inkfield.font.pdf;

import java.util.List;
import org.inkfield.file.syntax.Operations;
import org.inkfield.font.Metrics;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** A font whose glyphs are content streams, in a space of its own. ISO 32000-2, 9.6.4. */
final class Type3Font extends SimpleFont {
    private static final Box NO_INK = new Box(0, 0, 0, 0);

    private final Matrix matrix;
    private final Box box;
    private final double em;

    Type3Font(Value resource, FontObjects objects) {
        super(resource, objects);
        Value given = objects.font.get("FontMatrix");
        matrix = objects.resolver.numbers(given).length < 6
                ? Matrix.scaling(0.001, 0.001)
                : objects.resolver.matrix(given);
        Box listed = objects.resolver.box(objects.font.get("FontBBox"));
        box = listed == null ? NO_INK : matrix.apply(listed);
        em = estimateEm();
    }

    /** Bitmap fonts count in pixels and leave the size to their widths, which average about half an em. */
    private double estimateEm() {
        double sum = 0;
        int count = 0;
        for (int code = 0; code < CODES; code++) {
            double width = Math.abs(width(code));
            sum += width;
            count += width > 0 ? 1 : 0;
        }
        double mean = count == 0 ? 0.5 : sum / count;
        double size = mean >= 0.2 && mean <= 1.4 ? 1 : 2 * mean;
        return box.center().y() < 0 && matrix.d() < 0 ? -size : size;
    }

    @Override
    public double em() {
        return em;
    }

    @Override
    double width(int code) {
        return listedWidth(code) * matrix.a();
    }

    @Override
    Metrics readMetrics() {
        double top = Math.max(box.top() / em, box.y() / em);
        double bottom = Math.min(box.top() / em, box.y() / em);
        return top > 0
                ? new Metrics(top, Math.min(0, bottom), 0.7, top, bottom)
                : new Metrics(0.8, -0.2, 0.7, 0.8, -0.2);
    }

    /** Acrobat does not set a field's text in a Type 3 font. */
    @Override
    boolean isDrawn(int code, int codePoint) {
        return false;
    }

    @Override
    Box measureInk(int code) {
        Dictionary procedures = objects.resolver.dictionary(objects.font.get("CharProcs"));
        Stream procedure = objects.resolver.stream(procedures.get(encoding.glyphName(code)));
        if (procedure == null) {
            return NO_INK;
        }
        try {
            var operations = new Operations(objects.resolver.bytes(procedure));
            boolean hasBox = "d1".equals(operations.next());
            List<Value> operands = operations.operands();
            Box own = hasBox && operands.size() == 6 ? objects.resolver.box(Array.of(operands.subList(2, 6))) : null;
            return own == null ? box : matrix.apply(own);
        } catch (PdfException e) {
            objects.report(FontObjects.Role.GLYPH_PROCEDURE, e);
            return box;
        }
    }

    @Override
    public @Nullable Outline outline(int code) {
        return null;
    }
}
