package org.inkfield.detect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.page.content.ContentReader;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.reading.TextOptions;
import org.inkfield.style.Align;
import org.inkfield.text.Extractor;

/** Proposes fields for a document's pages, one page at a time, where it has none yet. It changes nothing. */
public final class FieldDetector {
    private static final double USUAL_SIZE = 10;
    private static final double SMALLEST_SIZE = 6;

    private final AcroForm form;
    private final ContentReader reader;
    private final Extractor text;
    private final Consumer<Warning> warnings;
    private final Names names = new Names();
    private final List<Integer> scans = new ArrayList<>();

    public FieldDetector(Document document, Consumer<Warning> warnings) {
        this.form = AcroForm.read(document);
        this.reader = new ContentReader(document, document.catalog(), warnings);
        // Glyphs without a known character only cost a label, and the content's damage is reported once.
        this.text = new Extractor(document, TextOptions.defaults(), warning -> {});
        this.warnings = warnings;
        form.requireStatic();
        form.fields().forEach(field -> names.reserve(field.name()));
    }

    public int pageCount() {
        return form.pages().count();
    }

    /** Returns a page's proposals in reading order, under names that no field and no earlier proposal has. */
    public List<Proposal> detect(int page) {
        PageContent content = PageContent.read(reader, form.pages().page(page));
        if (content.isScan) {
            scans.add(page);
            warnings.accept(new Warning(Warning.Kind.PAGE, Message.of("detect.scanned-page")).at(Place.page(page)));
            return List.of();
        }
        List<Grid.Cell> cells = Grid.cells(content);
        if (cells == null) {
            warnings.accept(new Warning(Warning.Kind.PAGE, Message.of("detect.too-many-lines")).at(Place.page(page)));
            return List.of();
        }
        List<Blank> blanks = Blanks.on(content, cells);
        blanks.removeIf(blank -> form.widgets().stream()
                .anyMatch(widget -> widget.page() == page && Boxes.overlap(widget.box(), blank.box()) > 0.2));
        List<Phrase> phrases = Phrase.of(text.page(page).lines(), content.verticals, blanks);
        boolean rightToLeft = isRightToLeft(phrases);
        var labels = new Labels(phrases, blanks, rightToLeft);
        List<Proposal> proposals = new ArrayList<>();
        for (Blank blank : Blanks.inReadingOrder(blanks, rightToLeft)) {
            proposals.add(new Proposal(
                    design(blank, Names.tidy(labels.of(blank)), rightToLeft), new Placement(page, blank.box())));
        }
        return proposals;
    }

    /** Returns the pages that {@link #detect} has found to be scanned pictures. */
    public List<Integer> scannedPages() {
        return List.copyOf(scans);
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
        List<Blank> all = List.copyOf(blanks.values());
        List<Phrase> phrases = Phrase.of(text.page(page).lines(), List.of(), all);
        var labels = new Labels(phrases, all, isRightToLeft(phrases));
        Map<Widget, String> found = new LinkedHashMap<>();
        blanks.forEach((widget, blank) -> found.put(widget, Names.tidy(labels.of(blank))));
        found.values().removeIf(String::isEmpty);
        return found;
    }

    private static boolean isRightToLeft(List<Phrase> phrases) {
        return phrases.stream().mapToInt(Phrase::rightToLeftExcess).sum() > 0;
    }

    private FieldDesign design(Blank blank, String label, boolean rightToLeft) {
        Box box = blank.box();
        String name = names.next(label, blank.type() == FieldDesign.Type.CHECK_BOX ? "Check box" : "Text");
        return FieldDesign.of(blank.type(), name)
                .withLabel(label)
                .withMaxLength(blank.cells())
                .withBorder(FieldDesign.Border.NONE)
                .withAlign(rightToLeft && blank.type() != FieldDesign.Type.COMB ? Align.RIGHT : Align.LEFT)
                .withFontSize(Math.max(SMALLEST_SIZE, Math.min(USUAL_SIZE, Math.floor(box.height() - 2))));
    }
}
