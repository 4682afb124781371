package org.inkfield.ui.batch.model;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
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
import org.inkfield.render.raster.Rasterizer;
import org.inkfield.render.raster.Request;

/**
 * A page of a previewed document.
 *
 * @param size the page as displayed, in points
 * @param argb opaque pixels, row by row
 */
public record PagePicture(int page, int pageCount, Box size, int width, int height, IntBuffer argb) {
    /** Graphics cards take no longer side. */
    private static final double LONGEST_SIDE = 4096;

    private static final int OPAQUE = 0xFF000000;

    /** Renders a page, or the last one of a shorter document, about this many pixels wide. */
    static PagePicture render(
            Source pdf, Job job, Options options, int wanted, int pixels, Consumer<Warning> warnings) {
        try (pdf;
                PdfFile file = PdfFile.open(pdf, options.password(), false, toldWithTheRows -> {})) {
            Document document = file.document();
            PageTree pages = PageTree.read(document, document.catalog());
            int page = Math.min(wanted, pages.count());
            Box size = pages.page(page).geometry().displayed();
            double scale = Math.min(pixels / size.width(), LONGEST_SIDE / Math.max(size.width(), size.height()));
            BufferedImage image = new Rasterizer(document, pages, FontLibrary.of(job.fonts(), job.language()), warnings)
                    .render(Request.wholePage(page, size, scale, Set.of()), () -> false);
            int width = image.getWidth();
            int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            Arrays.setAll(argb, i -> argb[i] | OPAQUE);
            return new PagePicture(page, pages.count(), size, width, image.getHeight(), IntBuffer.wrap(argb));
        }
    }
}
