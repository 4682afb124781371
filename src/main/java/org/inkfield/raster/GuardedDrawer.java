package org.inkfield.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.inkfield.problem.Message;

/** PDFBox's page drawer, made to stop when asked, to carry on past damage, and to tell what it left out. */
final class GuardedDrawer extends PageDrawer {
    /** Forms that draw each other many times over can make a small file endless. */
    private static final int MOST_OPERATORS = 10_000_000;

    private final UnaryOperator<PDFont> standIns;
    private final BooleanSupplier cancelled;
    private final Consumer<Message> omissions;
    private final Set<COSStream> entered = new HashSet<>();
    private int operators;

    GuardedDrawer(
            PageDrawerParameters parameters,
            UnaryOperator<PDFont> standIns,
            BooleanSupplier cancelled,
            Consumer<Message> omissions)
            throws IOException {
        super(parameters);
        this.standIns = standIns;
        this.cancelled = cancelled;
        this.omissions = omissions;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (cancelled.getAsBoolean() || ++operators > MOST_OPERATORS) {
            throw new CancellationException();
        }
        try {
            super.processOperator(operator, operands);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            operatorException(operator, operands, new IOException(e));
        }
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException failure) {
        if (operator.getName().equals("Do") && isJpeg2000(operands)) {
            omissions.accept(Message.of("render.jpeg-2000"));
        } else if (operator.getName().equals("Do") || operator.getName().equals("Tf")) {
            omissions.accept(Message.of("page.damaged"));
        }
    }

    /** A scan is decoded no finer than twice what is shown, which saves memory and still leaves enough to smooth. */
    @Override
    protected int getSubsampling(PDImage image, AffineTransform place) {
        return Math.max(1, super.getSubsampling(image, place) / 2);
    }

    @Override
    public void showForm(PDFormXObject form) throws IOException {
        once(form, () -> super.showForm(form));
    }

    @Override
    public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
        once(group, () -> super.showTransparencyGroup(group));
    }

    /** A form that draws itself is not entered again. */
    private void once(PDFormXObject form, Drawing drawing) throws IOException {
        if (entered.add(form.getCOSObject())) {
            try {
                drawing.draw();
            } finally {
                entered.remove(form.getCOSObject());
            }
        }
    }

    private boolean isJpeg2000(List<COSBase> operands) {
        COSDictionary objects = getResources().getCOSObject().getCOSDictionary(COSName.XOBJECT);
        if (objects == null || operands.isEmpty() || !(operands.get(0) instanceof COSName name)) {
            return false;
        }
        COSBase filters = objects.getDictionaryObject(name) instanceof COSStream image ? image.getFilters() : null;
        return filters instanceof COSArray several
                ? several.indexOfObject(COSName.JPX_DECODE) >= 0
                : COSName.JPX_DECODE.equals(filters);
    }

    private interface Drawing {
        void draw() throws IOException;
    }

    @Override
    public void showAnnotation(PDAnnotation annotation) {
        try {
            super.showAnnotation(annotation);
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            omissions.accept(Message.of("page.damaged"));
        }
    }

    @Override
    protected void showFontGlyph(Matrix place, PDFont font, int code, Vector displacement) throws IOException {
        super.showFontGlyph(place, font.isEmbedded() ? font : standIns.apply(font), code, displacement);
    }
}
