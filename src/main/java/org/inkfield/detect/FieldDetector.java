package org.inkfield.detect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Matrix;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.ContentReader;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.reading.TextOptions;
import org.inkfield.text.Extractor;
import org.inkfield.xmp.Claims;

/** Finds the places to write in on a document's pages, drawn or scanned, one page at a time. It changes nothing. */
public final class FieldDetector {
    /** Fewer lines of text on a scan are a stamp, such as a page number, and no text layer. */
    private static final int FEWEST_LINES = 3;

    private final AcroForm form;
    private final ContentReader reader;
    private final Extractor text;
    private final Consumer<Warning> warnings;
    private final Cancellation cancellation;
    private final Tesseract tesseract;
    private final Names names = new Names();

    public FieldDetector(Document document, Consumer<Warning> warnings) {
        this(document, warnings, Cancellation.NEVER);
    }

    public FieldDetector(Document document, Consumer<Warning> warnings, Cancellation cancellation) {
        this.form = AcroForm.read(document);
        this.reader = new ContentReader(document, document.catalog(), warnings);
        // Glyphs without a known character only cost a label, and the content's damage is reported once.
        this.text = new Extractor(document, TextOptions.defaults(), warning -> {});
        this.warnings = warnings;
        this.cancellation = cancellation;
        this.tesseract = new Tesseract(cancellation);
        form.requireStatic();
        form.fields().forEach(field -> names.reserve(field.name()));
    }

    public int pageCount() {
        return form.pages().count();
    }

    /** Returns a page's proposals in reading order, where it has no field and under names that are still free. */
    public List<Proposal> detect(int page) {
        Sheet sheet = sheet(page);
        List<List<Phrase>> lines = sheet.onSheet(lines(page));
        List<Blank> blanks = blanks(page, sheet, lines);
        Grey picture = sheet.picture();
        if (picture != null && blanks.isEmpty()) {
            warn(page, Message.of("detect.scanned-page"));
        }
        var fields = new Index<>(
                form.widgets().stream().filter(widget -> widget.page() == page).toList(), Widget::box);
        List<Blank> free = new ArrayList<>(blanks);
        free.removeIf(blank -> fields.any(
                sheet.onPage(blank.box()), widget -> Boxes.overlap(widget.box(), sheet.onPage(blank.box())) > 0.2));
        if (!sheet.upright() && !free.isEmpty()) {
            warn(page, Message.of("detect.page-not-upright"));
        }
        if (picture != null && !free.isEmpty() && lines.size() < FEWEST_LINES) {
            List<List<Phrase>> read = tesseract.read(picture, blanks);
            lines = read.isEmpty() ? lines : read;
            if (lines.isEmpty()) {
                warn(page, Message.of("detect.scan-not-read"));
            }
        }
        PageContent content = sheet.content();
        int pdfAPart = Claims.of(form.document(), form.document().catalog()).pdfAPart();
        var layout = new Layout(lines, blanks, content.horizontals, content.verticals);
        var designs = new Designs(
                Blanks.inReadingOrder(free, layout.rightToLeft),
                layout,
                names,
                content.page,
                pdfAPart < 1 || pdfAPart > 3);
        return free.stream()
                .map(blank -> designs.propose(blank, new Placement(page, sheet.onPage(blank.box()))))
                .toList();
    }

    /** Returns the same places without names, which is quicker, and whether or not they have fields. */
    public List<PrintedBox> boxes(int page) {
        Sheet sheet = sheet(page);
        List<List<Phrase>> lines = sheet.onSheet(lines(page));
        boolean rightToLeft =
                Phrase.isRightToLeft(lines.stream().flatMap(List::stream).toList());
        return Blanks.inReadingOrder(blanks(page, sheet, lines), rightToLeft).stream()
                .map(blank -> new PrintedBox(
                        sheet.onPage(blank.box()),
                        blank.isTick() ? 1 : blank.cells(),
                        blank.cells() > 0 && AmountColumns.hasPointAfter(sheet.content(), blank)))
                .toList();
    }

    /** Returns the printed labels of a page's existing widgets, for those that have one. */
    public Map<Widget, String> labels(int page) {
        Map<Widget, Blank> blanks = new LinkedHashMap<>();
        for (Widget widget : form.widgets()) {
            if (widget.page() == page && !widget.isHidden()) {
                Box box = widget.box();
                blanks.put(widget, widget.onState().isEmpty() ? Blank.text(box, box) : Blank.tick(box));
            }
        }
        var labels = new Labels(new Layout(lines(page), List.copyOf(blanks.values()), List.of(), List.of()));
        Map<Widget, String> found = new LinkedHashMap<>();
        blanks.forEach((widget, blank) -> found.put(widget, labels.of(blank).whole()));
        found.values().removeIf(String::isEmpty);
        return found;
    }

    Sheet sheet(int page) {
        PageNode node = form.pages().page(page);
        PageContent content = PageContent.read(reader, node);
        if (!content.isScan) {
            return content.turn == 0
                    ? new Sheet(content, Matrix.IDENTITY, null, true)
                    : Sheet.turned(reader, node, content.turn);
        }
        try {
            var rasterizer = new Rasterizer(form.document(), form.pages(), FontLibrary.bundled(), warnings);
            return Sheet.scanned(form.document(), node, content.turn, rasterizer, cancellation);
        } catch (CancellationException e) {
            throw Cancellation.refusal();
        }
    }

    private List<Blank> blanks(int page, Sheet sheet, List<List<Phrase>> lines) {
        List<Grid.Cell> cells = Grid.cells(sheet.content());
        if (cells == null) {
            warn(page, Message.of("detect.too-many-lines"));
            return new ArrayList<>();
        }
        return Blanks.on(
                sheet.content(), cells, lines.stream().flatMap(List::stream).toList());
    }

    private List<List<Phrase>> lines(int page) {
        return text.page(page).lines().stream()
                .map(line -> line.words().stream()
                        .map(word -> new Phrase(word.text(), word.box()))
                        .toList())
                .toList();
    }

    private void warn(int page, Message message) {
        warnings.accept(new Warning(Warning.Kind.PAGE, message).at(Place.page(page)));
    }
}
