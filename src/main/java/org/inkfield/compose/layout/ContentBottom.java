package org.inkfield.compose.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.inkfield.annotation.Annotation;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Name;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.ContentListener;
import org.inkfield.page.content.ContentReader;
import org.inkfield.page.content.PaintedPath;
import org.inkfield.page.content.TextRun;
import org.inkfield.style.Color;

/** Finds how far down a page its content reaches, leaving out what is no content: backgrounds, watermarks, footers. */
final class ContentBottom implements ContentListener {
    /** A path at least this share of the page high is a background or a frame around the page. */
    private static final double WHOLE_PAGE = 0.85;

    private final Box page;
    private final double margin;
    private final Deque<Boolean> marks = new ArrayDeque<>();
    private double bottom;

    private ContentBottom(Box page, double margin) {
        this.page = page;
        this.margin = margin;
        this.bottom = page.top();
    }

    /** Returns the lowest edge of anything that reaches above the bottom margin, or the page's top if nothing does. */
    static double of(Draft draft, PageNode page, double margin) {
        // New text has its fonts only in a snapshot.
        Document document = draft.snapshot();
        var finder = new ContentBottom(page.geometry().displayed(), margin);
        new ContentReader(document, document.catalog(), draft::warn).read(page, finder);
        for (Annotation annotation : Annotations.on(document, page.dictionary())) {
            Box box = annotation.box(page.geometry());
            if (box != null
                    && !annotation.isHidden()
                    && !Set.of("Popup", "Watermark").contains(annotation.subtype())) {
                finder.include(box);
            }
        }
        return finder.bottom;
    }

    private void include(Box box) {
        boolean isOnPage = box.right() >= 0 && box.x() <= page.right() && box.top() > margin;
        if (isOnPage && !Boolean.TRUE.equals(marks.peek())) {
            bottom = Math.min(bottom, box.y());
        }
    }

    @Override
    public void glyph(TextRun run, CodedGlyph glyph, double x, double y) {
        if (run.isVisible() && !glyph.text().isBlank()) {
            include(run.placement(glyph, x, y).apply(new Box(0, -0.25, 0.5, 1)));
        }
    }

    @Override
    public void path(PaintedPath path) {
        double reach = path.stroke() == null ? 0 : path.lineWidth() / 2;
        Box box = path.shape().bounds().inset(-reach).intersection(path.clip());
        boolean isPaper = path.stroke() == null && Color.WHITE.equals(path.fill());
        if (!isPaper && box.height() > 0 && box.width() > 0 && box.height() < WHOLE_PAGE * page.height()) {
            include(box);
        }
    }

    @Override
    public void image(Matrix placement) {
        include(placement.apply(new Box(0, 0, 1, 1)));
    }

    @Override
    public void beginMarkedContent(String tag, Dictionary properties) {
        boolean isPagination = tag.equals("Artifact") && properties.get("Type").equals(new Name("Pagination"));
        boolean isHeader = properties.get("Subtype").equals(new Name("Header"));
        marks.push(Boolean.TRUE.equals(marks.peek()) || (isPagination && !isHeader));
    }

    @Override
    public void endMarkedContent() {
        marks.poll();
    }
}
