package org.inkfield.form.flatten;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.annotation.Annotation;
import org.inkfield.fieldtree.FieldTreeEditor;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.RemovedValues;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.page.PageNode;
import org.inkfield.page.canvas.PageEnding;
import org.inkfield.page.content.ContentReader;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** Draws fields' appearances on their pages and removes the fields. Threads may share it. ISO 32000-2, 12.5.5. */
public final class Flattener {
    private final AcroForm form;
    private final Map<Integer, PageEnding> endings = new ConcurrentHashMap<>();

    public Flattener(AcroForm form) {
        this.form = form;
    }

    /** The widgets in the draft already show the values. */
    public void flatten(Collection<FormField> fields, FormValues values, Draft draft) {
        Edit edit = draft.edit();
        warnOfPrinting(fields, values, draft);
        Map<Integer, List<Widget>> pages = new TreeMap<>();
        for (FormField field : fields) {
            for (Widget widget : field.widgets()) {
                if (widget.page() > 0) {
                    pages.computeIfAbsent(widget.page(), page -> new ArrayList<>())
                            .add(widget);
                }
            }
        }
        boolean isAll = Set.copyOf(fields).size() == form.fields().size();
        Set<FormField> operands = isAll ? Set.of() : Operands.needed(form, Set.copyOf(fields), draft);
        FieldTreeEditor tree = isAll ? null : new FieldTreeEditor(edit, form.tree());
        Set<Reference> gone = tree == null ? removeAll(edit) : removeSome(fields, operands, tree, draft);
        List<FormField> unseen = new ArrayList<>();
        for (FormField field : fields) {
            if (leavesNothing(field) && !operands.contains(field)) {
                unseen.add(field);
            }
        }
        RemovedValues.noteLost(form, unseen, edit);
        warnOfLost(fields, operands, values, draft);
        var tags = new TagKeeper(edit, values);
        pages.forEach((number, widgets) -> {
            PageNode page = draft.pages().page(number);
            new FlatPage(values, draft, page, tags)
                    .flatten(
                            widgets,
                            operands,
                            () -> endings.computeIfAbsent(number, key -> PageEnding.read(edit, page)));
        });
        for (FormField field : fields) {
            // A widget that no page shows may still have a tag.
            field.widgets().stream().filter(widget -> widget.page() == 0).forEach(tags::drop);
        }
        tags.flush();
        if (tree != null) {
            operands.forEach(field -> Operands.freeze(field, values.get(field), tree, edit));
        }
        if (fields.stream().anyMatch(FormField::isSigned)) {
            edit.setCatalog(edit.catalog().without("Perms"));
        }
        // Otherwise an action or a tag that names a field would keep it, and its value, in the file.
        // It is emptied and not freed, since qpdf complains of a freed object that an object stream still holds.
        gone.forEach(reference -> edit.put(reference, Dictionary.EMPTY));
    }

    private static boolean leavesNothing(FormField field) {
        for (Widget widget : field.widgets()) {
            if (isDrawn(widget)) {
                return field.isPassword();
            }
        }
        return true;
    }

    /** Tells of the values that were given just now and show nowhere. What a form hides of its own is meant to be. */
    private void warnOfLost(Collection<FormField> fields, Set<FormField> staying, FormValues values, Draft draft) {
        List<String> names = new ArrayList<>(0);
        for (FormField field : fields) {
            if (values.isSet(field)
                    && !reachesPage(field, draft)
                    && !values.get(field).isEmpty()
                    && !values.get(field).equals(form.xfa().value(field))
                    && !values.get(field).equals(field.defaultValue())
                    && !field.isCalculated()
                    // A fill with scripts has told of its own hidden values, and the rest are the scripts'.
                    && !(values.isScripted() && field.isHidden())
                    && !staying.contains(field)
                    && form.xfa().sharers(field).stream()
                            .noneMatch(sharer -> reachesPage(values.current(sharer), draft))) {
                names.add(field.name());
            }
        }
        if (!names.isEmpty()) {
            draft.warn(new Warning(
                    Warning.Kind.DATA, Message.of("flatten.value-lost").with("fields", names)));
        }
    }

    private static boolean reachesPage(FormField field, Draft draft) {
        for (Widget widget : field.widgets()) {
            if (isDrawn(widget) && isInShownLayer(widget, draft.edit())) {
                Box paper = draft.pages().page(widget.page()).geometry().displayed();
                Box shown = paper.intersection(widget.box());
                if (shown.width() > 0 && shown.height() > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isInShownLayer(Widget widget, Edit edit) {
        Dictionary entries = widget.slot().dictionary(edit);
        // As page content, an appearance also obeys a layer of its own.
        Stream drawn = edit.stream(new Annotation(edit, entries).shownAppearance());
        for (Value layer : List.of(
                widget.dictionary().get("OC"),
                drawn == null ? Null.NULL : drawn.dictionary().get("OC"))) {
            if (layer != Null.NULL && !new ContentReader(edit, edit.catalog(), notOurs -> {}).shows(layer)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDrawn(Widget widget) {
        return !widget.isHidden() || (widget.onlyPrints() && widget.page() > 0);
    }

    private void warnOfPrinting(Collection<FormField> fields, FormValues values, Draft draft) {
        Set<String> names = new LinkedHashSet<>();
        for (FormField field : fields) {
            for (Widget widget : field.widgets()) {
                if (!values.get(field).isEmpty() && !widget.isHidden() && !prints(widget)) {
                    names.add(field.name());
                }
            }
        }
        // Where no field prints, the producer forgot the flag and meant nothing by it.
        if (!names.isEmpty() && form.widgets().stream().anyMatch(this::prints)) {
            draft.warn(new Warning(
                    Warning.Kind.FORM, Message.of("flatten.now-prints").with("fields", List.copyOf(names))));
        }
    }

    private boolean prints(Widget widget) {
        return new Annotation(form.document(), widget.dictionary()).prints();
    }

    /** Takes fields out of the tree, and returns the objects that nothing else in it needs. */
    private Set<Reference> removeSome(
            Collection<FormField> fields, Set<FormField> staying, FieldTreeEditor tree, Draft draft) {
        Edit edit = draft.edit();
        if (FormDictionary.of(edit).has("XFA")) {
            draft.warn(new Warning(Warning.Kind.FORM, Message.of("flatten.xfa-removed")));
            FormDictionary.set(edit, "XFA", Null.NULL);
        }
        return tree.remove(fields.stream()
                .filter(field -> !staying.contains(field))
                .flatMap(field -> tree.leaves(field.terminal()).stream())
                .toList());
    }

    /** Takes the form out of the document, and returns the objects that held its values and widgets. */
    private Set<Reference> removeAll(Edit edit) {
        edit.setCatalog(edit.catalog().without(FormDictionary.KEY));
        Set<Reference> gone = new HashSet<>();
        for (FormField field : form.fields()) {
            field.holders().forEach(holder -> gone.add(holder.reference()));
            field.widgets().forEach(widget -> gone.add(widget.reference()));
        }
        gone.remove(null);
        return gone;
    }
}
