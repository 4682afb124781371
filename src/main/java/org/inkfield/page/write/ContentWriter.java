package org.inkfield.page.write;

import org.inkfield.file.syntax.SyntaxBuffer;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;
import org.inkfield.object.Value;
import org.inkfield.style.Color;

/** Writes a content stream, one operator a line, and collects the resources that it names. ISO 32000-2, 8.2. */
public final class ContentWriter implements Outline.Pen {
    private static final int DECIMALS = 4;
    private static final int MATRIX_DECIMALS = 6;
    /** How far a cubic curve's handles reach to draw a quarter of a unit circle. */
    private static final double KAPPA = 0.5522847498;

    private final SyntaxBuffer out = new SyntaxBuffer();
    private final ResourceNames resources;

    public ContentWriter() {
        this(new ResourceNames());
    }

    public ContentWriter(ResourceNames resources) {
        this.resources = resources;
    }

    /** Returns the bytes so far, for operands that have no method here. */
    public SyntaxBuffer out() {
        return out;
    }

    public ResourceNames resources() {
        return resources;
    }

    public byte[] toByteArray() {
        return out.toByteArray();
    }

    /** Writes an operand. */
    public ContentWriter number(double number) {
        out.number(number, DECIMALS).put(' ');
        return this;
    }

    /** Writes an operand. */
    public ContentWriter name(String raw) {
        out.name(raw).put(' ');
        return this;
    }

    /** Writes an operand. */
    public ContentWriter value(Value value) {
        out.value(value).put(' ');
        return this;
    }

    /** Writes a matrix as six operands. */
    public ContentWriter matrix(Matrix m) {
        for (double factor : new double[] {m.a(), m.b(), m.c(), m.d()}) {
            out.number(factor, MATRIX_DECIMALS).put(' ');
        }
        return number(m.e()).number(m.f());
    }

    /** Writes an operator, after its operands. */
    public ContentWriter op(String operator) {
        out.ascii(operator).put('\n');
        return this;
    }

    public ContentWriter save() {
        return op("q");
    }

    public ContentWriter restore() {
        return op("Q");
    }

    public ContentWriter transform(Matrix matrix) {
        return matrix(matrix).op("cm");
    }

    public ContentWriter lineWidth(double width) {
        return number(width).op("w");
    }

    /** Gives lines round ends and round corners, as a pen does. */
    public ContentWriter roundLines() {
        return number(1).op("J").number(1).op("j");
    }

    public ContentWriter fillColor(Color color) {
        return number(color.red()).number(color.green()).number(color.blue()).op("rg");
    }

    public ContentWriter strokeColor(Color color) {
        return number(color.red()).number(color.green()).number(color.blue()).op("RG");
    }

    /** Sets the opacity of fills and strokes, from 0 to 1. */
    public ContentWriter opacity(double opacity) {
        Dictionary state =
                Dictionary.builder().number("ca", opacity).number("CA", opacity).build();
        return name(resources.name("ExtGState", "GS", state)).op("gs");
    }

    @Override
    public void moveTo(double x, double y) {
        number(x).number(y).op("m");
    }

    @Override
    public void lineTo(double x, double y) {
        number(x).number(y).op("l");
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        number(x1).number(y1).number(x2).number(y2).number(x).number(y).op("c");
    }

    /** Closes the current subpath. */
    @Override
    public void close() {
        op("h");
    }

    public ContentWriter rectangle(Box box) {
        return number(box.x())
                .number(box.y())
                .number(box.width())
                .number(box.height())
                .op("re");
    }

    /** Adds a rectangle with round corners; a square with half its side as the radius gives a circle. */
    public ContentWriter rectangle(Box box, double cornerRadius) {
        double r = Math.min(cornerRadius, Math.min(box.width(), box.height()) / 2);
        if (r <= 0) {
            return rectangle(box);
        }
        double k = r * (1 - KAPPA);
        double left = box.x();
        double bottom = box.y();
        double right = box.right();
        double top = box.top();
        moveTo(left + r, bottom);
        lineTo(right - r, bottom);
        curveTo(right - k, bottom, right, bottom + k, right, bottom + r);
        lineTo(right, top - r);
        curveTo(right, top - k, right - k, top, right - r, top);
        lineTo(left + r, top);
        curveTo(left + k, top, left, top - k, left, top - r);
        lineTo(left, bottom + r);
        curveTo(left, bottom + k, left + k, bottom, left + r, bottom);
        return op("h");
    }

    public ContentWriter fill() {
        return op("f");
    }

    public ContentWriter stroke() {
        return op("S");
    }

    public ContentWriter clip(Box box) {
        return rectangle(box).op("W").op("n");
    }

    /** Selects a font, under the preferred resource name if that is free. */
    public ContentWriter font(String preferredName, Value font, double size) {
        return name(resources.name("Font", preferredName, font)).number(size).op("Tf");
    }

    /** Paints an image or a form XObject. */
    public ContentWriter paint(Value xobject) {
        return name(resources.name("XObject", "X", xobject)).op("Do");
    }
}
