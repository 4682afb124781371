package org.inkfield.ui.design.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.inkfield.field.FieldDesign;
import org.inkfield.file.Document;
import org.inkfield.form.design.Authoring;
import org.inkfield.form.design.FieldDesigner;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Reference;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.fill.model.EntriesPart;
import org.jspecify.annotations.Nullable;

/**
 * A tab's fields and the selected ones, which lie on one page. A field is known by its widget's reference, since every
 * change gives a new document. A change that is refused throws, and leaves everything as it was.
 */
public final class Designing {
    private final Session session;
    private final Consumer<List<Warning>> warnings;
    private final ReadOnlyObjectWrapper<List<Widget>> selection = new ReadOnlyObjectWrapper<>(List.of());

    /** What was selected when each document was last shown, so that undo brings the selection back too. */
    private final Map<Document, List<Reference>> selections = new WeakHashMap<>();

    public Designing(Session session, Consumer<List<Warning>> warnings) {
        this.session = session;
        this.warnings = warnings;
        session.stateProperty().addListener((state, before, now) -> {
            if (before.document() != now.document()) {
                selections.put(before.document(), ids(selected()));
                selectIds(selections.getOrDefault(now.document(), ids(selected())));
            }
        });
    }

    public static Reference id(Widget widget) {
        return Objects.requireNonNull(widget.reference());
    }

    static List<Reference> ids(List<Widget> widgets) {
        return widgets.stream().map(Designing::id).toList();
    }

    public AcroForm form() {
        return session.state().get(EntriesPart.ENTRIES).form();
    }

    /** Returns the widgets of all pages in the order of Tab, but for those written inside another object. */
    public List<Widget> all() {
        return form().tabOrder().stream()
                .filter(widget -> widget.reference() != null)
                .toList();
    }

    public List<Widget> on(int page) {
        return all().stream().filter(widget -> widget.page() == page).toList();
    }

    public Box pageSize(int page) {
        return session.state().pages().page(page).geometry().displayed();
    }

    public FieldDesign design(Widget widget) {
        return FieldDesigner.read(form(), widget);
    }

    /** Returns the selected widgets, in the order in which they were chosen. */
    public List<Widget> selected() {
        return selection.get();
    }

    public ReadOnlyObjectProperty<List<Widget>> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public void select(List<Widget> widgets) {
        session.closeStep();
        selectIds(ids(widgets));
    }

    /** Adds a widget to the selection or takes it out. One on another page starts a new selection. */
    public void toggle(Widget widget) {
        List<Widget> next = new ArrayList<>(selected());
        next.removeIf(other -> other.page() != widget.page());
        if (!next.remove(widget)) {
            next.add(widget);
        }
        select(next);
    }

    /** Selects the next or the previous widget in the order of Tab, or else the first one from this page on. */
    public void step(boolean forwards, int page) {
        List<Widget> all = all();
        if (!all.isEmpty()) {
            int index = selected().isEmpty()
                    ? (int) all.stream().filter(widget -> widget.page() < page).count()
                    : all.indexOf(selected().get(0)) + (forwards ? 1 : -1);
            select(List.of(all.get(Math.floorMod(index, all.size()))));
        }
    }

    /** Returns why this document's fields cannot be changed. */
    public Optional<PdfException> refusal() {
        try {
            Authoring.permitFields(
                    new Draft(session.state().document(), session.fonts().getValue(), unsaid -> {}));
            return Optional.empty();
        } catch (PdfException refused) {
            return Optional.of(refused);
        }
    }

    /** Changes fields as one undo step, and selects the widgets that the work returns. */
    public void change(String label, @Nullable Object step, Function<FieldDesigner, List<Reference>> work) {
        List<Reference> chosen = new ArrayList<>();
        changeDocument(label, step, draft -> {
            var designer = new FieldDesigner(draft);
            chosen.addAll(work.apply(designer));
            designer.finish();
        });
        selectIds(chosen);
    }

    void changeDocument(String label, @Nullable Object step, Consumer<Draft> work) {
        // Text that is cut off is marked in its field, and reported by a save.
        warnings.accept(session.changeDocument(label, step, work).stream()
                .filter(warning -> warning.kind() != Warning.Kind.OVERFLOW)
                .distinct()
                .toList());
    }

    private void selectIds(List<Reference> ids) {
        Map<Reference, Widget> present = new HashMap<>();
        if (!ids.isEmpty()) {
            all().forEach(widget -> present.put(id(widget), widget));
        }
        List<Widget> found =
                ids.stream().filter(present::containsKey).map(present::get).toList();
        selection.set(found.stream()
                .filter(widget -> widget.page() == found.get(0).page())
                .toList());
    }
}
