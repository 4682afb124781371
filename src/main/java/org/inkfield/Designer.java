package org.inkfield;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.inkfield.detect.FieldDetector;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.io.Refusals;
import org.inkfield.object.Reference;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;

/**
 * Creates, changes and removes a document's fields. Boxes are points on the page as displayed, from its bottom left.
 *
 * <pre>{@code
 * pdf.design()
 *         .add(FieldDesign.text("name").withLabel("Full name"), 1, new Box(72, 700, 220, 22))
 *         .add(FieldDesign.checkBox("agreed"), 1, new Box(72, 670, 12, 12));
 * }</pre>
 */
public final class Designer {
    private final OpenDocument document;

    Designer(OpenDocument document) {
        this.document = document;
    }

    /** Adds a field, or a button to the radio group of its name. Tab visits a page's fields as they were added. */
    public Designer add(FieldDesign design, int page, Box box) {
        document.design(designer -> designer.add(design, page, box));
        return this;
    }

    /** Adds a field that {@link #detect} proposed. */
    public Designer add(Proposal proposal) {
        return add(
                proposal.design(),
                proposal.placement().page(),
                proposal.placement().box());
    }

    /** Returns the design of a field, whoever made it; for a radio group, that of its first button. */
    public FieldDesign get(String name) {
        return document.call(() -> {
            AcroForm form = AcroForm.read(document.settled().edit().commit());
            return FieldDesigner.read(form, placed(form, name).get(0));
        });
    }

    /** Changes a field wherever it appears. What the change leaves alone stays as it is, scripts and fonts included. */
    public Designer change(String name, UnaryOperator<FieldDesign> change) {
        return edit(designer -> {
            List<Reference> widgets = placed(designer.form(), name).stream()
                    .map(designer::reference)
                    .toList();
            List<FieldDesign> designs =
                    widgets.stream().map(designer::design).map(change).toList();
            for (int i = 0; i < widgets.size(); i++) {
                designer.change(widgets.get(i), designs.get(i));
            }
        });
    }

    /** Moves or resizes a field that appears once. */
    public Designer move(String name, Box box) {
        return edit(designer -> {
            List<Widget> widgets = placed(designer.form(), name);
            if (widgets.size() > 1) {
                throw Refusals.unsupported(
                                Message.of("design.field-in-several-places").with("count", widgets.size()))
                        .at(Place.field(name));
            }
            designer.move(designer.reference(widgets.get(0)), box);
        });
    }

    /** Removes a field from every page. */
    public Designer remove(String name) {
        return edit(designer -> designer.remove(designer.form().field(name)));
    }

    /** Makes Tab visit these fields in this order on each page, before that page's other fields. */
    public Designer setTabOrder(List<String> names) {
        return edit(designer -> {
            List<Widget> widgets = new ArrayList<>();
            names.forEach(name -> widgets.addAll(placed(designer.form(), name)));
            List<Reference> order = widgets.stream().map(designer::reference).toList();
            widgets.stream().map(Widget::page).distinct().forEach(page -> designer.setTabOrder(page, order));
        });
    }

    /**
     * Proposes a field for each box, line, cell and check square that has none, and changes nothing. A scan's fields
     * are named from its text layer, or else by the program Tesseract where it is installed, or else numbered. The
     * proposals for the buttons of a radio group share its name.
     */
    public List<Proposal> detect() {
        return document.call(() -> {
            var detector = new FieldDetector(
                    document.settled().snapshot(),
                    document::warn,
                    document.draft().cancellation());
            List<Proposal> proposals = new ArrayList<>();
            for (int page = 1; page <= detector.pageCount(); page++) {
                document.draft().cancellation().check();
                proposals.addAll(detector.detect(page));
            }
            return List.copyOf(proposals);
        });
    }

    /** Changes fields that exist, all of them or none. */
    private Designer edit(Consumer<FieldDesigner> work) {
        document.change(draft -> {
            var designer = new FieldDesigner(draft);
            work.accept(designer);
            designer.finish();
        });
        return this;
    }

    private static List<Widget> placed(AcroForm form, String name) {
        List<Widget> widgets = form.field(name).widgets().stream()
                .filter(widget -> widget.page() > 0)
                .toList();
        if (widgets.isEmpty()) {
            throw Refusals.unsupported(Message.of("design.field-on-no-page")).at(Place.field(name));
        }
        return widgets;
    }
}
