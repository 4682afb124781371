package org.inkfield.ui.viewer;

import java.awt.print.PageFormat;
import java.awt.print.Paper;
import java.awt.print.PrinterAbortException;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.print.PrintService;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.Copies;
import javax.print.attribute.standard.SheetCollate;
import javax.print.attribute.standard.Sides;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.raster.PrintedPages;
import org.inkfield.raster.Rasterizer;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.document.session.State;

/** What the user chose to print, and the printing of it. */
record PrintOrder(PrintService printer, int firstPage, int lastPage, int copies, boolean twoSided, boolean shrink) {
    /** Java takes an inch for the margin where a printer names none, which would shrink a form by a quarter. */
    private static final double WANTED_MARGIN = 12;

    /** Prints the state, and returns what is missing or doubtful on the paper. */
    List<Warning> print(String name, State state, FontLibrary fonts, BackgroundJob job) {
        List<Warning> omissions = new ArrayList<>();
        Document document = printable(state, fonts, omissions);
        PageTree tree = PageTree.read(document, document.catalog());
        List<PageNode> pages =
                IntStream.rangeClosed(firstPage, lastPage).mapToObj(tree::page).toList();
        var attributes = new HashPrintRequestAttributeSet(new Copies(copies));
        attributes.add(SheetCollate.COLLATED);
        attributes.add(twoSided ? Sides.DUPLEX : Sides.ONE_SIDED);
        IntPredicate proceed = index -> {
            if (!job.isCancelled()) {
                job.advance(index, pages.size());
            }
            return !job.isCancelled();
        };
        try {
            PrinterJob printing = PrinterJob.getPrinterJob();
            printing.setPrintService(printer);
            printing.setJobName(name);
            var rasterizer = new Rasterizer(document, tree, fonts, omissions::add);
            printing.setPageable(new PrintedPages(rasterizer, pages, paperOf(printing), shrink, proceed));
            printing.print(attributes);
            return omissions;
        } catch (PrinterAbortException e) {
            throw new CancellationException();
        } catch (PrinterException e) {
            Message refusal = Message.of("window.printer-refused").with("reason", String.valueOf(e.getMessage()));
            throw new PdfException(PdfException.Kind.IO, refusal, e).at(Place.of(Place.Kind.OTHER, printer.getName()));
        }
    }

    static Document printable(State state, FontLibrary fonts, List<Warning> warnings) {
        Document written = state.written(fonts, warning -> {
            if (showsOnPaper(warning)) {
                warnings.add(warning);
            }
        });
        return FormFiller.withValuesShown(AcroForm.read(written), fonts, warnings::add);
    }

    /** The rest concerns only a saved file. */
    private static boolean showsOnPaper(Warning warning) {
        return switch (warning.kind()) {
            case OVERFLOW, CHARACTER, DATA -> true;
            default -> warning.code().equals("form.barcode-stale");
        };
    }

    private PageFormat paperOf(PrinterJob printing) {
        PageFormat format = printing.defaultPage();
        Paper paper = format.getPaper();
        double margin = shrink ? WANTED_MARGIN : 0;
        paper.setImageableArea(margin, margin, paper.getWidth() - 2 * margin, paper.getHeight() - 2 * margin);
        format.setPaper(paper);
        return printing.validatePage(format);
    }
}
