package org.inkfield.sample;

import org.inkfield.Canvas;
import org.inkfield.Pdf;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Point;
import org.inkfield.style.Align;
import org.inkfield.style.Color;
import org.inkfield.style.ShapeStyle;
import org.inkfield.style.TextStyle;

/** The sample's page, which is filled from the top, on a grid of twelve columns. */
final class SamplePage {
    private static final PageSize SIZE = PageSize.A4;
    private static final double MARGIN = 48;
    private static final double GUTTER = 12;
    private static final double COLUMN = (SIZE.width() - 2 * MARGIN + GUTTER) / 12;
    private static final double HEADER = 122;
    private static final double LINE = 27;
    private static final double PADDING = 6;
    private static final double LABEL = 12;
    private static final double MARK = 13;

    private static final Color INK = Color.rgb(0x1B2A57);
    private static final Color ACCENT = Color.rgb(0xF2B441);
    private static final Color PALE = Color.rgb(0xC6D0EC);
    private static final Color MUTED = Color.rgb(0x5A6479);

    private static final Color PAPER = Color.rgb(0xF7F9FD);
    private static final ShapeStyle OUTLINED =
            ShapeStyle.DEFAULT.withStroke(Color.rgb(0xB9C2D6)).withLineWidth(0.7);
    private static final TextStyle SMALL = TextStyle.DEFAULT.withSize(8).withColor(MUTED);
    private static final TextStyle STRONG = TextStyle.DEFAULT.withBold(true).withColor(INK);

    private final Pdf pdf;
    private final Canvas canvas;
    private double top = SIZE.height();
    private double rowHeight;
    private int sections;

    SamplePage(Pdf pdf) {
        this.pdf = pdf;
        this.canvas = pdf.pages().add(SIZE).canvas();
    }

    void header(String title, String subtitle, String aboveTitle) {
        canvas.rectangle(new Box(0, top - HEADER, SIZE.width(), HEADER), filled(INK));
        canvas.rectangle(new Box(0, top - HEADER - 3, SIZE.width(), 3), filled(ACCENT));
        canvas.text(aboveTitle, new Point(MARGIN, top - 40), STRONG.withSize(8).withColor(ACCENT));
        canvas.text(
                title, new Point(MARGIN - 1.5, top - 73), STRONG.withSize(29).withColor(Color.WHITE));
        canvas.text(subtitle, new Point(MARGIN, top - 95), SMALL.withSize(11).withColor(PALE));
        String[] letters = {"A", "あ", "ع", "क"};
        double side = 36;
        for (int i = 0; i < letters.length; i++) {
            var tile = new Box(SIZE.width() - MARGIN - (letters.length - i) * (side + 6) + 6, top - 82, side, side);
            canvas.rectangle(tile, filled(i == 0 ? ACCENT : Color.rgb(0x31447F)).withCornerRadius(7));
            TextStyle style = TextStyle.DEFAULT.withSize(19).withAlign(Align.CENTER);
            double baseline = tile.y() + (letters[i].equals("ع") ? 15 : 11.5);
            canvas.text(
                    letters[i], new Point(tile.center().x(), baseline), style.withColor(i == 0 ? INK : Color.WHITE));
        }
        top -= HEADER + 16;
    }

    void section(String title) {
        top -= 28;
        var badge = new Box(MARGIN, top - 4, 16, 16);
        canvas.rectangle(badge, filled(INK).withCornerRadius(8));
        TextStyle number = STRONG.withSize(9).withColor(Color.WHITE).withAlign(Align.CENTER);
        canvas.text(Integer.toString(++sections), new Point(badge.center().x(), top + 0.8), number);
        canvas.text(title, new Point(MARGIN + 24, top), STRONG.withSize(12));
        top -= 16;
    }

    void field(FieldDesign design, int column, int span) {
        field(design, column, span, LINE);
    }

    void field(FieldDesign design, int column, int span, double height) {
        double left = MARGIN + column * COLUMN;
        canvas.text(design.label(), new Point(left, top - 6.5), SMALL);
        double size = design.type() == FieldDesign.Type.MULTILINE ? 11.5 : 11;
        var frame = new Box(left, top - LABEL - height, span * COLUMN - GUTTER, height);
        canvas.rectangle(frame, OUTLINED.withFill(PAPER).withCornerRadius(3.5));
        int cells = design.maxLength();
        for (int cell = 1; cell < cells; cell++) {
            double x = frame.x() + cell * frame.width() / cells;
            canvas.line(new Point(x, frame.y()), new Point(x, frame.top()), OUTLINED);
        }
        FieldDesign padded = design.withBorder(FieldDesign.Border.NONE).withBorderWidth(PADDING / 2);
        pdf.design().add(padded.withFontSize(size).withTextColor(INK), 1, frame);
        rowHeight = Math.max(rowHeight, LABEL + height);
    }

    void option(FieldDesign design, String caption, int column) {
        double left = MARGIN + column * COLUMN;
        FieldDesign styled = design.withTextColor(INK).withBackground(PAPER).withBorderColor(MUTED);
        pdf.design().add(styled, 1, new Box(left, top - MARK - 2, MARK, MARK));
        canvas.text(
                caption,
                new Point(left + MARK + 6, top - MARK + 1),
                SMALL.withSize(9.5).withColor(INK));
    }

    void nextRow() {
        top -= rowHeight + 12;
        rowHeight = 0;
    }

    void footer(String text) {
        canvas.line(new Point(MARGIN, 56), new Point(SIZE.width() - MARGIN, 56), OUTLINED);
        canvas.text(text, new Point(MARGIN, 42), SMALL);
    }

    private static ShapeStyle filled(Color color) {
        return ShapeStyle.DEFAULT.withStroke(null).withFill(color);
    }
}
