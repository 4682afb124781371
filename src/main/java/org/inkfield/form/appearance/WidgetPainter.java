package org.inkfield.form.appearance;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.Annotation;
import org.inkfield.file.filter.Flate;
import org.inkfield.font.embed.Embedder;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.page.write.TextPainter;

/** Makes one widget's appearance streams from the parts that every one of them shares. ISO 32000-2, 12.7.4.3. */
public final class WidgetPainter {
    /** Below this many bytes, compression saves next to nothing and costs more than all the rest. */
    private static final int WORTH_COMPRESSING = 1024;

    private final WidgetStyle style;
    private final Dictionary entries;
    private final int frameLength;
    /** The frame, and after it the start of the variable text with its clip. */
    private final byte[] opening;

    WidgetPainter(WidgetStyle style) {
        this.style = style;
        Dictionary.Builder form = Annotation.appearanceEntries(style.box()).put("Resources", Dictionary.EMPTY);
        if (style.widget().rotation() != 0) {
            form.put("Matrix", style.widget().turn().toArray());
        }
        this.entries = form.build();
        var out = new ContentWriter();
        for (Shape shape : style.frame()) {
            shape.paint(out);
        }
        this.frameLength = out.out().size();
        this.opening = out.name("Tx").op("BMC").save().clip(style.clip()).toByteArray();
    }

    public WidgetStyle style() {
        return style;
    }

    /** Returns the frame with nothing in it, where a viewer can put text later. */
    public Stream blank() {
        return finish(framed().name("Tx").op("BMC").op("EMC"));
    }

    public Stream text(FieldLayout layout, boolean red, Embedder embedder) {
        return lines(opened(), layout.lines(), red, embedder);
    }

    public Stream list(ListLayout layout, Embedder embedder) {
        ContentWriter out = opened();
        List<FieldLayout.Placed> labels = new ArrayList<>();
        for (ListLayout.Row row : layout.rows()) {
            if (row.selected()) {
                ListLayout.HIGHLIGHT.setFill(out);
                out.rectangle(row.box()).fill();
            }
            labels.add(row.label());
        }
        return lines(out, labels, false, embedder);
    }

    /** Returns a check box's or radio button's appearance. */
    public Stream button(boolean on) {
        ContentWriter out = framed();
        if (on) {
            style.mark().paint(out);
        }
        return finish(out);
    }

    /** Returns the frame around a form XObject of the given size, as large as it fits and in the middle. */
    public Stream icon(Value icon, double width, double height) {
        var room = style.box().inset(style.frame().isEmpty() ? 0 : style.padding());
        double scale = Math.min(room.width() / width, room.height() / height);
        double x = room.center().x() - width * scale / 2;
        double y = room.center().y() - height * scale / 2;
        return finish(framed().save()
                .transform(new Matrix(scale, 0, 0, scale, x, y))
                .paint(icon)
                .restore());
    }

    private ContentWriter framed() {
        var out = new ContentWriter();
        out.out().put(opening, 0, frameLength);
        return out;
    }

    private ContentWriter opened() {
        var out = new ContentWriter();
        out.out().put(opening);
        return out;
    }

    private Stream lines(ContentWriter out, List<FieldLayout.Placed> lines, boolean red, Embedder embedder) {
        style.color(red).setFill(out);
        TextPainter painter = new TextPainter(out, embedder).naming(style.font().font(), style.fontName());
        for (FieldLayout.Placed placed : lines) {
            painter.draw(placed.line(), placed.x(), placed.y());
        }
        painter.end();
        return finish(out.restore().op("EMC"));
    }

    private Stream finish(ContentWriter out) {
        Dictionary whole = entries.with("Resources", out.resources().toDictionary());
        byte[] content = out.toByteArray();
        return content.length < WORTH_COMPRESSING ? Stream.of(whole, content) : Flate.stream(whole, content);
    }
}
