package org.inkfield.raster;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Pageable;
import java.awt.print.Printable;
import java.awt.print.PrinterAbortException;
import java.util.List;
import java.util.function.IntPredicate;
import org.inkfield.geometry.Box;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageNode;

/**
 * Pages as a printer takes them: each turned to suit the paper, and centred on it.
 *
 * @param pages in the order of printing
 * @param shrinkToMargins whether to shrink a page into the printable area; otherwise it keeps its size
 * @param proceed hears the index of each page before it is printed, and stops the job with false
 */
public record PrintedPages(
        Rasterizer rasterizer, List<PageNode> pages, PageFormat paper, boolean shrinkToMargins, IntPredicate proceed)
        implements Pageable, Printable {

    @Override
    public int getNumberOfPages() {
        return pages.size();
    }

    @Override
    public PageFormat getPageFormat(int index) {
        PageGeometry page = pages.get(index).geometry();
        var format = (PageFormat) paper.clone();
        format.setOrientation(page.width() > page.height() ? PageFormat.LANDSCAPE : PageFormat.PORTRAIT);
        return format;
    }

    @Override
    public Printable getPrintable(int index) {
        return this;
    }

    @Override
    public int print(Graphics graphics, PageFormat format, int index) throws PrinterAbortException {
        if (index >= pages.size()) {
            return NO_SUCH_PAGE;
        }
        if (!proceed.test(index)) {
            throw new PrinterAbortException();
        }
        PageGeometry page = pages.get(index).geometry();
        Box room = shrinkToMargins
                ? new Box(
                        format.getImageableX(),
                        format.getImageableY(),
                        format.getImageableWidth(),
                        format.getImageableHeight())
                : new Box(0, 0, format.getWidth(), format.getHeight());
        double scale =
                shrinkToMargins ? Math.min(1, Math.min(room.width() / page.width(), room.height() / page.height())) : 1;
        var sheet = (Graphics2D) graphics;
        sheet.translate(
                room.center().x() - page.width() * scale / 2, room.center().y() - page.height() * scale / 2);
        sheet.scale(scale, scale);
        rasterizer.print(pages.get(index).number(), sheet);
        return PAGE_EXISTS;
    }
}
