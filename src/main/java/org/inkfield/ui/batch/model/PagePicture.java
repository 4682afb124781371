package org.inkfield.ui.batch.model;

import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.Options;
import org.inkfield.batch.Job;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.io.Source;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.raster.Request;
import org.inkfield.ui.viewer.PagePainter;

/**
 * A page of a previewed document.
 *
 * @param size the page as displayed, in points
 */
public record PagePicture(int page, int pageCount, Box size, PagePainter.Pixels pixels) {

    /** Renders a page, or the last one of a shorter document, about this many pixels wide. */
    static PagePicture render(Source pdf, Job job, Options options, int wanted, int width, Consumer<Warning> warnings) {
        try (pdf;
                PdfFile file = PdfFile.open(pdf, options.password(), false, toldWithTheRows -> {})) {
            Document document = file.document();
            PageTree pages = PageTree.read(document, document.catalog());
            int page = Math.min(wanted, pages.count());
            Box size = pages.page(page).geometry().displayed();
            double scale =
                    Math.min(width / size.width(), PagePainter.LONGEST_SIDE / Math.max(size.width(), size.height()));
            var rasterizer = new Rasterizer(document, pages, FontLibrary.of(job.fonts(), job.language()), warnings);
            Request request = Request.wholePage(page, size, scale, Set.of());
            return new PagePicture(
                    page, pages.count(), size, PagePainter.Pixels.render(rasterizer, request, () -> false));
        }
    }
}
