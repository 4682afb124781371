package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.page.PageNode;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.canvas.PageAppender;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.page.image.Graphic;
import org.inkfield.page.image.Picture;
import org.inkfield.page.structure.Element;
import org.inkfield.page.write.ContentWriter;
import org.inkfield.page.write.TextPainter;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/** One page being painted, in displayed coordinates: backgrounds lowest, then rules and shades, then text and pictures. */
final class FlowPage {
    /** Things that share no more than this many points only touch. */
    private static final double TOUCHING = 0.5;

    final FlowPages pages;
    final PageNode node;
    private final PageAppender appender;
    private final ContentWriter decoration = new ContentWriter();
    private final ContentWriter content;
    private final TextPainter painter;
    private final Map<Background, double[]> covers = new LinkedHashMap<>();
    private final List<Box> occupied = new ArrayList<>();
    private Color color = Color.BLACK;
    private boolean isArtifact;

    FlowPage(FlowPages pages, PageNode node, PageAppender appender) {
        this.pages = pages;
        this.node = node;
        this.appender = appender;
        this.content = new ContentWriter(appender.writer().resources());
        this.painter = new TextPainter(content, pages.draft.embedder());
    }

    /** Returns whether what is painted now only repeats or decorates, and so gets no tags, links or fields. */
    boolean isArtifact() {
        return isArtifact;
    }

    /** Paints something that is no part of the text, such as a page number. ISO 32000-2, 14.8.2.2. */
    void asArtifact(Dictionary properties, Runnable work) {
        painter.end();
        content.name("Artifact").value(properties).op("BDC");
        isArtifact = true;
        work.run();
        isArtifact = false;
        painter.end();
        content.op("EMC");
    }

    /** Returns a tag's element, or nothing where this content is not tagged. */
    @Nullable
    Element element(Tag tag) {
        return isArtifact ? null : pages.element(tag);
    }

    /** Gives a tag its next piece of content, and returns the piece's identifier for {@link #marked}, or -1. */
    int claim(Tag tag) {
        Element element = element(tag);
        if (element == null) {
            return -1;
        }
        int id = Math.max(appender.nextMarkedContentId(), pages.firstFreeId(node));
        element.claim(node.reference(), id);
        return id;
    }

    void marked(Tag tag, int id, Runnable work) {
        if (id >= 0) {
            Element.begin(content, tag.type, id);
        }
        work.run();
        if (id >= 0) {
            painter.end();
            content.op("EMC");
        }
    }

    /** Returns the painter of text in a colour. */
    TextPainter text(Color ink) {
        if (!ink.equals(color)) {
            content.fillColor(ink);
            color = ink;
        }
        return painter;
    }

    void picture(Graphic graphic, Box box) {
        painter.end();
        if (graphic instanceof Picture picture) {
            picture.paint(content, pages.image(picture), box);
        } else if (graphic instanceof Barcode code) {
            code.paint(content, box, pages.draft);
        }
    }

    void fill(Box box, double cornerRadius, Color paint) {
        decoration.fillColor(paint).rectangle(box, cornerRadius).fill();
    }

    /** Draws a level line. It is stroked, since readers keep thin strokes even where they would blur thin boxes. */
    void rule(double left, double width, double y, double thickness, Color paint) {
        decoration.strokeColor(paint).lineWidth(thickness);
        decoration.moveTo(left, y);
        decoration.lineTo(left + width, y);
        decoration.stroke();
    }

    void upright(double x, double bottom, double top, double thickness, Color paint) {
        decoration.strokeColor(paint).lineWidth(thickness);
        decoration.moveTo(x, bottom);
        decoration.lineTo(x, top);
        decoration.stroke();
    }

    /** Notes where text or a picture stands. */
    void occupy(Box box) {
        occupied.add(box);
    }

    boolean isOccupied(Box box) {
        return occupied.stream()
                .map(box::intersection)
                .anyMatch(shared -> shared.width() > TOUCHING && shared.height() > TOUCHING);
    }

    void cover(Background background, double top, double bottom) {
        covers.computeIfAbsent(background, first -> new double[] {top, bottom})[1] = bottom;
    }

    PageEnding finish() {
        painter.end();
        ContentWriter out = appender.writer().transform(node.geometry().toUser());
        if (!covers.isEmpty() || decoration.out().size() > 0) {
            out.name("Artifact").op("BMC").save();
            covers.forEach((background, extent) -> background.paint(out, extent[0], extent[1]));
            out.out().put(decoration.toByteArray());
            out.restore().op("EMC");
        }
        out.out().put(content.toByteArray());
        return appender.finish();
    }
}
