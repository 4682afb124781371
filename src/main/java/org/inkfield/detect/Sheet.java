package org.inkfield.detect;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkfield.annotation.Annotations;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Matrix;
import org.inkfield.object.Reference;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.ContentReader;
import org.inkfield.raster.Rasterizer;
import org.inkfield.raster.Request;
import org.jspecify.annotations.Nullable;

/**
 * A page's marks as they lay on the paper, which a scanner may have turned and enlarged.
 *
 * @param picture a scan's level picture, with {@link Ink#SCALE} pixels to the point
 */
record Sheet(PageContent content, Matrix toPage, @Nullable Grey picture, boolean upright) {
    /** A larger or a much smaller page was sized by its pixels, and is taken for A4. */
    private static final double LONGEST_PAPER = 1250;

    private static final double SHORTEST_PAPER = 280;
    private static final double A4 = 842;

    /** Reads a drawn page as it is when turned clockwise by some degrees. */
    static Sheet turned(ContentReader reader, PageNode page, int turn) {
        PageGeometry shown = page.geometry();
        Box box = Matrix.rotation(-turn).apply(shown.displayed());
        Matrix toSheet = Matrix.rotation(-turn).then(Matrix.translation(-box.x(), -box.y()));
        var geometry = new PageGeometry(
                toSheet.apply(shown.displayed()),
                shown.visible(),
                (shown.rotation() + turn) % 360,
                shown.unit(),
                shown.toDisplay().then(toSheet));
        var node = new PageNode(page.number(), page.reference(), page.dictionary(), page.resources(), geometry);
        return new Sheet(PageContent.read(reader, node), toSheet.inverse(), null, false);
    }

    static Sheet scanned(Document document, PageNode page, int turn, Rasterizer rasterizer, Cancellation cancellation) {
        Box size = page.geometry().displayed();
        double side = Math.max(size.width(), size.height());
        double zoom = side > LONGEST_PAPER || side < SHORTEST_PAPER ? side / A4 : 1;
        Set<Integer> annotations = Annotations.on(document, page.dictionary()).stream()
                .map(each -> each.stored() instanceof Reference to ? to.number() : -1)
                .collect(Collectors.toSet());
        var request = Request.wholePage(page.number(), size, Ink.SCALE / zoom, annotations);
        Grey picture = Grey.of(rasterizer.sketch(request, cancellation.isWanted()));
        double skew = picture.skew();
        Grey level = picture.levelled(skew);
        Matrix toPage = Matrix.translation(-picture.width / 2.0 / Ink.SCALE, -picture.height / 2.0 / Ink.SCALE)
                .then(Matrix.rotation(Math.toDegrees(skew)))
                .then(Matrix.scaling(zoom, zoom))
                .then(Matrix.translation(size.width() / 2, size.height() / 2));
        var scan = new Scan(level);
        return new Sheet(scan.read(), toPage, level, turn == 0 && !scan.liesOnItsSide());
    }

    Box onPage(Box box) {
        return moved(box, toPage);
    }

    List<List<Phrase>> onSheet(List<List<Phrase>> lines) {
        Matrix back = toPage.inverse();
        return lines.stream()
                .map(line -> line.stream()
                        .map(word -> new Phrase(word.text(), moved(word.box(), back)))
                        .toList())
                .toList();
    }

    /** A field cannot lean, so on a scan it keeps its size and has its middle in the right place. */
    private Box moved(Box box, Matrix matrix) {
        if (picture == null) {
            return matrix.apply(box);
        }
        Point middle = matrix.apply(box.center().x(), box.center().y());
        double half = Math.hypot(matrix.a(), matrix.b()) / 2;
        return Boxes.grown(new Box(middle.x(), middle.y(), 0, 0), half * box.width(), half * box.height());
    }
}
