package org.inkfield.form;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.inkfield.field.FieldKind;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Change;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.form.appearance.FieldLayouts;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FieldState;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.RemovedValues;
import org.inkfield.form.model.StoredLook;
import org.inkfield.form.model.Widget;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.page.Draft;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.save.Permit;
import org.inkfield.signature.Protection;
import org.inkfield.xfa.XfaData;

/** Writes a form's values into one draft. After a refusal the draft may hold some of them. */
public final class FormWriter {
    private final FormFiller filler;
    private final AcroForm form;
    private final Draft draft;
    private final FieldLayouts layouts;

    FormWriter(FormFiller filler, Draft draft) {
        this.filler = filler;
        this.form = filler.form();
        this.draft = draft;
        this.layouts = new FieldLayouts(filler.appearances());
    }

    /**
     * Shares the values that differ from earlier ones, and refuses and warns of them as {@link #write} would. It writes
     * nothing, and keeps their layouts for that.
     */
    public FormValues prepare(FormValues wanted, FormValues earlier) {
        FormValues values = filler.share(wanted, earlier);
        filler.staleValues.warn(values, earlier, draft);
        WidgetWriter widgets = widgets(values);
        for (FormField field : form.fields()) {
            if (values.isSetSince(earlier, field)) {
                form.requireStatic();
                draft.edit().permissions().require(Change.FILL);
                permit(field);
                widgets.layOut(values.current(field));
            } else if (!Objects.equals(values.state(field), earlier.state(field))) {
                draft.edit().permissions().require(Change.FILL);
            }
        }
        return values;
    }

    /** Writes the fields that were set or are to be redrawn.  */
    public void write(FormValues wanted) {
        FormValues values = filler.staleValues.setIn(wanted);
        filler.staleValues.warn(values, form.values(), draft);
        if (!values.isUntouched()) {
            permit(Change.FILL);
            FormValues whole = XfaMirror.rescue(filler.share(values, form.values()));
            writeFields(whole, List.of());
            XfaMirror.write(whole, draft);
        }
    }

    /** Writes the values, and then turns some or all of the fields into page content. */
    public void flatten(FormValues values, Collection<FormField> fields) {
        form.requireStatic();
        if (fields.isEmpty()) {
            write(values);
            return;
        }
        permit(Change.FLATTEN);
        // The XFA goes even if only some fields do.
        FormValues whole =
                filler.share(values, form.values()).redrawing(form.xfa().heldOnlyInData());
        writeFields(whole, fields);
        filler.flattener.flatten(fields.stream().map(whole::current).toList(), whole, draft);
    }

    /** Makes every field read-only but those for signatures, as people lock a form in order to have it signed. */
    public void lockAll(FormValues written) {
        lock(
                written,
                form.fields().stream()
                        .filter(field -> field.kind() != FieldKind.SIGNATURE)
                        .toList());
    }

    /** Sets the read-only flag of the fields, and nothing else. */
    public void lock(FormValues written, Collection<FormField> fields) {
        Edit edit = draft.edit();
        List<FormField> open = fields.stream()
                .filter(field -> !written.current(field).isReadOnly() && !field.isLocked() && !field.isSigned())
                .toList();
        form.requireStatic();
        if (open.isEmpty()) {
            return;
        }
        permit(Change.FILL);
        warnOfXfa(Place.NONE, Message.of("form.xfa-ignores-lock"));
        for (FormField field : open) {
            List<Slot> slots = new ArrayList<>(field.holders());
            field.widgets().stream().filter(w -> w.dictionary().has("Ff")).forEach(w -> slots.add(w.slot()));
            for (Slot slot : slots) {
                Dictionary entries = slot.dictionary(edit);
                int flags = edit.integer(entries.has("Ff") ? entries.get("Ff") : field.inherited("Ff"), 0);
                slot.put(edit, entries.with("Ff", new Int(flags | FieldFlag.READ_ONLY.mask())));
            }
        }
    }

    /** Shows a picture, as large as it fits, in a button or in a signature field that is not signed. */
    public void picture(FormField field, Picture picture) {
        if (field.kind().holdsValue() || field.isSigned()) {
            throw Refusals.invalidValue(
                            field.isSigned()
                                    ? Message.of("form.picture-not-possible/signed")
                                    : Message.of("form.picture-not-possible"))
                    .at(field.place());
        }
        permit(field);
        permit(Change.FILL);
        RemovedValues.noteLost(form, List.of(field), draft.edit());
        widgets(form.values()).drawPicture(field, picture);
        if (field.kind() == FieldKind.SIGNATURE && form.protection().isSigned()) {
            draft.warn(Protection.beyondStrictFilling("AP").at(field.place()));
        }
        warnOfXfa(field.place(), Message.of("form.xfa-ignores-picture"));
    }

    private void warnOfXfa(Place place, Message consequence) {
        if (FormDictionary.of(draft.edit()).has("XFA")) {
            draft.warn(new Warning(Warning.Kind.FORM, consequence).at(place));
        }
    }

    private void writeFields(FormValues wanted, Collection<FormField> flattened) {
        FormValues values = filler.mender.withStaleRedrawn(wanted);
        for (FormField field : form.fields()) {
            if (values.isSet(field)) {
                permit(field);
            }
        }
        WidgetWriter widgets = widgets(values);
        var redrawing = new Redrawing(filler.appearances(), widgets);
        for (FormField field : form.fields()) {
            FieldState state = values.state(field);
            if (state != null) {
                writeState(values.current(field), state, values, redrawing);
            }
        }
        for (FormField field : flattened) {
            if (!values.isSet(field)) {
                redrawing.requireDrawable(values.current(field));
                redrawing.correct(values.current(field));
            }
        }
        for (FormField stored : form.fields()) {
            FormField field = values.current(stored);
            if (values.isSet(field) && !widgets.isChanged(field) && StoredLook.isStyled(form.document(), field)) {
                // Storing the same text again would only strip its styles.
                redrawing.renew(field);
            } else if (values.isSet(field)) {
                ValueWriter.write(field, values.get(field), form.protection().isSigned(), draft);
                widgets.draw(field);
            } else if (values.isRedrawn(field) && (field.isLocked() || field.isSigned())) {
                redrawing.leave(field);
            } else if (values.isRedrawn(field)) {
                if (isOnlyInXfa(field)) {
                    ValueWriter.write(
                            field, values.get(field), form.protection().isSigned(), draft);
                }
                redrawing.renew(field);
            }
        }
        for (FormField field : flattened) {
            redrawing.undrawn().remove(field);
            widgets.warnOfScrolling(values.current(field));
        }
        filler.mender.mend(draft, redrawing.undrawn());
        warnOfBarcodes(widgets);
        filler.scripts.warn(values, values.isScripted() && !filler.engines().areXfa(), draft);
        RemovedValues.noteCleared(values, draft.edit());
        filler.staleValues.noteCleared(values, draft);
    }

    private void writeState(FormField field, FieldState state, FormValues values, Redrawing redrawing) {
        state.write(draft.edit());
        // Flattening breaks the signature anyway, and says so.
        if (form.protection().isSigned() && !draft.isPermitted(Change.FLATTEN)) {
            state.entriesBeyondFilling()
                    .forEach(key ->
                            draft.warn(Protection.beyondStrictFilling(key).at(field.place())));
        }
        if (!values.isSet(field)) {
            redrawing.follow(field, state);
        }
    }

    /** A barcode that a script calculates holds other fields' values. One without a script holds what it always did. */
    private void warnOfBarcodes(WidgetWriter widgets) {
        XfaData xfa = form.xfa().data();
        for (Widget widget : form.widgets()) {
            FormField field = widget.field();
            boolean isCalculated =
                    field.scripts().notRun().contains("calculate") || (xfa != null && xfa.isCalculated(field.index()));
            if (isCalculated
                    && field.showsText()
                    && !widgets.isChanged(field)
                    && filler.appearances().stored(widget).isBarcode()
                    && form.fields().stream().anyMatch(widgets::isChanged)) {
                widgets.warn(widget, Message.of("form.barcode-stale"));
            }
        }
    }

    private boolean isOnlyInXfa(FormField field) {
        return !form.xfa().value(field).equals(field.storedValue());
    }

    private WidgetWriter widgets(FormValues values) {
        return new WidgetWriter(layouts, values, draft);
    }

    private void permit(Change change) {
        form.requireStatic();
        Permit.require(draft, change, form.protection());
    }

    private void permit(FormField field) {
        if (field.isLocked()) {
            form.protection()
                    .permitField(field.terminal().first().literalName(), draft.mayBreakSignatures(), draft::warn);
        }
    }
}
