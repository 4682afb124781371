package org.inkfield.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.field.FieldKind;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.RemovedValues;
import org.inkfield.form.model.Widget;
import org.inkfield.form.stored.StoredAppearance;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;

/**
 * What it takes, beyond {@link FormValues#reset}, to make a form blank again. The pictures that Inkfield placed in
 * fields are marked, and can be taken back. What else may have been entered is named.
 */
public final class FormReset {
    /** The entry of an icon that Inkfield placed. It holds the /TP that the button had. */
    public static final String PICTURE = "Inkfield_Picture";

    private final AcroForm form;
    private final Document document;
    private final List<Item> items;

    public FormReset(AcroForm form) {
        this.form = form;
        this.document = form.document();
        this.items = PlacedItems.read(document);
    }

    /** Returns whether a form was filled in. In a blank one, a read-only value is a part of the design. */
    public static boolean looksFilled(FormValues values) {
        List<FormField> open = values.form().fields().stream()
                .filter(field -> field.kind().holdsValue() && !field.isReadOnly())
                .toList();
        return open.isEmpty() || open.stream().anyMatch(field -> isEntered(values, field));
    }

    private static boolean isEntered(FormValues values, FormField field) {
        return field.kind().holdsValue() && RemovedValues.isEntered(field, values.get(field));
    }

    /** Returns whether {@link #takeBack} would change anything. */
    public boolean hasAdditions() {
        return !pictured().isEmpty() || !itemsInFields().isEmpty();
    }

    /** Removes the pictures, in a draft of its document. */
    public void takeBack(Draft draft) {
        Edit edit = draft.edit();
        Permit.require(draft, Change.FILL, form.protection());
        RemovedValues.noteLost(form, pictured(), edit);
        List<Reference> emptied = new ArrayList<>();
        for (FormField field : pictured()) {
            for (Widget widget : field.widgets()) {
                removePicture(widget, edit);
                if (widget.reference() != null) {
                    emptied.add(widget.reference());
                }
            }
        }
        if (!emptied.isEmpty()) {
            FormFiller.redraw(draft, emptied, Set.of());
        }
        if (!itemsInFields().isEmpty()) {
            PlacedItems.write(draft, without(items, itemsInFields()));
        }
    }

    /** Names what stays after a reset and may have been entered, given whether the form {@link #looksFilled} before. */
    public void warnOfKept(FormValues reset, boolean wasFilled, Consumer<Warning> warnings) {
        List<String> signed = reset.keptBySignatures();
        if (!signed.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.SIGNATURE, Message.of("signature.not-reset").with("fields", signed)));
        }
        List<Message> kept = new ArrayList<>();
        List<String> readOnly = names(field -> reset.isProtected(field)
                && reset.get(field).equals(form.xfa().value(field))
                && !field.isLocked()
                && wasFilled
                && isEntered(reset, field)
                && !isBarcode(field));
        if (!readOnly.isEmpty()) {
            kept.add(Message.of("form.kept-read-only").with("fields", readOnly));
        }
        List<String> pictures = names(field ->
                hasOurPicture(field) || (asksForPicture(field) && RemovedValues.hasPictureInFile(field, document)));
        if (!pictures.isEmpty()) {
            kept.add(Message.of("form.kept-pictures").with("fields", pictures));
        }
        if (!items.isEmpty()) {
            kept.add(Message.of("form.kept-items").with("page", items.get(0).page()));
        }
        if (!kept.isEmpty()) {
            warnings.accept(
                    new Warning(Warning.Kind.DATA, Message.of("form.not-reset").with("data", kept)));
        }
    }

    /** Returns what {@link #PICTURE} is to hold. */
    static Value layoutBeforePicture(FormField field, Resolver resolver) {
        if (field.widgets().isEmpty()) {
            return Null.NULL;
        }
        Widget widget = field.widgets().get(0);
        Value earlier = mark(widget, resolver);
        return earlier != Null.NULL
                ? earlier
                : new Int(resolver.integer(widget.characteristics().get("TP"), 0));
    }

    /** The icon is in the appearance, and for a button also in /MK, from which another program may have redrawn it. */
    private static Value mark(Widget widget, Resolver resolver) {
        Stream shown = widget.appearance();
        Value resources = shown == null ? Null.NULL : shown.dictionary().get("Resources");
        Dictionary icons = resolver.dictionary(resolver.dictionary(resources).get("XObject"));
        for (String name : icons.keys()) {
            Dictionary icon = resolver.dictionary(icons.get(name));
            if (icon.has(PICTURE)) {
                return icon.get(PICTURE);
            }
        }
        return resolver.dictionary(widget.characteristics().get("I")).get(PICTURE);
    }

    private boolean hasOurPicture(FormField field) {
        return !field.kind().holdsValue()
                && !field.isSigned()
                && field.widgets().stream().anyMatch(widget -> mark(widget, document) != Null.NULL);
    }

    /** The picture of any other button is taken for a logo. */
    private boolean asksForPicture(FormField field) {
        return field.kind() == FieldKind.SIGNATURE
                ? !field.isSigned()
                : field.widgets().stream().anyMatch(Widget::importsIcon);
    }

    private boolean isBarcode(FormField field) {
        return field.showsText()
                && field.widgets().stream()
                        .anyMatch(widget -> StoredAppearance.of(form, widget).isBarcode());
    }

    private List<FormField> pictured() {
        return changeable(this::hasOurPicture);
    }

    /** The window places a signature or a photo over the field that asks for it. */
    private List<Item> itemsInFields() {
        List<FormField> fields = items.isEmpty() ? List.of() : changeable(this::asksForPicture);
        return items.stream()
                .filter(item -> item.content() instanceof Content.Picture || item.content() instanceof Content.Ink)
                .filter(item -> fields.stream()
                        .flatMap(field -> field.widgets().stream())
                        .anyMatch(widget -> widget.page() == item.page()
                                && widget.box().contains(item.box().center())))
                .filter(item -> PlacedItems.areAllowed(document))
                .toList();
    }

    /** What somebody has signed or made read-only stays as it was. */
    private List<FormField> changeable(Predicate<FormField> test) {
        return form.protection().isSigned()
                ? List.of()
                : form.fields().stream()
                        .filter(field -> !field.isReadOnly())
                        .filter(test)
                        .toList();
    }

    private List<String> names(Predicate<FormField> test) {
        return form.fields().stream().filter(test).map(FormField::name).toList();
    }

    private static List<Item> without(List<Item> all, Collection<Item> going) {
        return all.stream().filter(item -> !going.contains(item)).toList();
    }

    private static void removePicture(Widget widget, Edit edit) {
        Dictionary entries = widget.slot().dictionary(edit).without("AP");
        if (widget.field().kind() == FieldKind.PUSH_BUTTON) {
            entries = entries.with("MK", widget.characteristics().without("I").with("TP", mark(widget, edit)));
        }
        widget.slot().put(edit, entries);
    }
}
