package org.inkfield.ui.fill.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.form.FormFiller;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Reference;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * What the user has entered in a form: its values, and the texts that their fields do not take as they stand, such as
 * half a date. Those are undone and recovered like the rest. It is immutable.
 */
public final class FormEntries {
    private final FormValues values;
    private final Map<FormField, String> unfinished;

    /** What the form's scripts said against an unfinished text. */
    private final Map<FormField, String> reasons;

    /** The fields whose entries the scripts have yet to see, with the values that they last saw. */
    private final Map<FormField, FieldValue> pending;

    private final boolean untouched;

    /** Makes the entries of a document that was just read. */
    FormEntries(FormValues values) {
        this(values, Map.of(), Map.of(), Map.of(), true);
    }

    private FormEntries(
            FormValues values,
            Map<FormField, String> unfinished,
            Map<FormField, String> reasons,
            Map<FormField, FieldValue> pending,
            boolean untouched) {
        this.values = values;
        this.unfinished = unfinished;
        this.reasons = reasons;
        this.pending = pending;
        this.untouched = untouched;
    }

    private FormEntries changed(FormValues otherValues, Map<FormField, String> otherUnfinished) {
        Map<FormField, String> standing = new HashMap<>(reasons);
        standing.keySet().removeIf(field -> !Objects.equals(unfinished.get(field), otherUnfinished.get(field)));
        return new FormEntries(otherValues, otherUnfinished, standing, pending, false);
    }

    /** Returns whether the user has entered nothing, so that whatever differs from the document came from opening it. */
    boolean isUntouched() {
        return untouched;
    }

    /** Returns these entries as no more touched than others. */
    FormEntries asTouchedAs(FormEntries other) {
        return new FormEntries(values, unfinished, reasons, pending, other.untouched);
    }

    Optional<String> reason(FormField field) {
        return Optional.ofNullable(reasons.get(field));
    }

    /** Returns these entries with a text in sight that the field does not hold. */
    FormEntries rejecting(FormField field, String text, @Nullable String reason) {
        return new FormEntries(values, with(unfinished, field, text), with(reasons, field, reason), pending, false);
    }

    boolean isPending(FormField field) {
        return pending.containsKey(field);
    }

    List<FormField> pendingFields() {
        return pending.keySet().stream()
                .sorted(Comparator.comparingInt(FormField::index))
                .toList();
    }

    /** Returns the value that the scripts last saw in a field that is pending. */
    Optional<FieldValue> beforeEdit(FormField field) {
        return Optional.ofNullable(pending.get(field));
    }

    /** Returns these entries with a field pending, or for null no longer so. */
    FormEntries pending(FormField field, @Nullable FieldValue seen) {
        return new FormEntries(values, unfinished, reasons, with(pending, field, seen), false);
    }

    /** Returns the values as the scripts know them, without what is pending. */
    FormValues committed(FormFiller filler) {
        FormValues seen = values;
        for (Map.Entry<FormField, FieldValue> edit : pending.entrySet()) {
            seen = seen.mirroring(edit.getKey(), edit.getValue());
        }
        return pending.isEmpty() ? values : filler.share(seen, values);
    }

    private static <T> Map<FormField, T> with(Map<FormField, T> map, FormField field, @Nullable T value) {
        Map<FormField, T> copy = new HashMap<>(map);
        copy.compute(field, (same, earlier) -> value);
        return copy;
    }

    public AcroForm form() {
        return values.form();
    }

    public FormValues values() {
        return values;
    }

    /** Returns the text that the field does not take. */
    public Optional<String> unfinished(FormField field) {
        return Optional.ofNullable(unfinished.get(field));
    }

    public List<FormField> unfinishedFields() {
        return form().fields().stream().filter(unfinished::containsKey).toList();
    }

    public boolean shrinks() {
        return values.has(FillOption.SHRINK);
    }

    /** Returns the text that an editor starts with. */
    public String text(FormField field) {
        String text = unfinished(field)
                .orElseGet(() -> field.kind() == FieldKind.TEXT
                        ? values.asInput(field).text()
                        : values.shown(field).text());
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Returns whether a check box or radio button is on in the file that a save would write. */
    public boolean showsOn(Widget widget) {
        FormField field = widget.field();
        boolean isLeft = !values.isSet(field)
                && field.showsOtherState()
                && widget.dictionary().has("AS");
        return isLeft
                ? form().document().name(widget.dictionary().get("AS")).equals(widget.onState())
                : field.isOn(widget, values.get(field));
    }

    /**
     * Returns whether a save draws and checks the field although its value may be the document's. That mends a page
     * that shows something else.
     */
    boolean isEntered(FormField field) {
        return values.isSet(field) && (field.showsText() ? !values.get(field).isEmpty() : field.showsOtherState());
    }

    /** Returns these entries with a field given the value that it has. */
    FormEntries entering(FormField field) {
        return changed(values.mirroring(field, values.get(field)), unfinished);
    }

    /** Returns the fields whose entries differ from earlier ones of the same form. */
    public List<FormField> changedSince(FormEntries earlier) {
        return form().fields().stream().filter(field -> differs(field, earlier)).toList();
    }

    public boolean differs(FormField field, FormEntries other) {
        return !values.get(field).equals(other.values.get(field))
                || isMended(field) != other.isMended(field)
                || !unfinished(field).equals(other.unfinished(field));
    }

    /** Returns whether scripts have left a field, or what they say of it, otherwise than in other entries. */
    public boolean differsByScripts(FormField field, FormEntries other) {
        return !Objects.equals(values.state(field), other.values.state(field))
                || !Objects.equals(values.formatted(field), other.values.formatted(field))
                || !Objects.equals(reasons.get(field), other.reasons.get(field));
    }

    /** Returns whether a field has the document's value, and no longer the other text that the document shows for it. */
    boolean isMended(FormField field) {
        return values.isConfirmed(field) && values.isSet(field) && !field.isCalculated();
    }

    FormEntries with(FormField field, FieldValue value) {
        return with(values.with(field, value), List.of(field));
    }

    /** Returns other values, in which the settled fields have nothing unfinished. */
    FormEntries with(FormValues otherValues, List<FormField> settled) {
        Map<FormField, String> rest = new HashMap<>(unfinished);
        settled.forEach(rest::remove);
        return changed(otherValues, rest);
    }

    /** Takes a typed text as the field's value, or else as unfinished. */
    FormEntries typed(FormField field, String text) {
        try {
            return with(field, FieldValue.of(text));
        } catch (PdfException refused) {
            return withUnfinished(field, text);
        }
    }

    /** The field is empty meanwhile: "1/2/2020" was a date on the way to "1/2/20201", but not one that anybody meant. */
    FormEntries withUnfinished(FormField field, String text) {
        Map<FormField, String> more = new HashMap<>(unfinished);
        more.put(field, text);
        return changed(values.with(field, FieldValue.EMPTY), more);
    }

    /** Takes over what a PDF does not hold from the entries of an earlier design, in which a field may have had another name. */
    FormEntries continuing(FormEntries earlier) {
        FormEntries entries = shrinking(earlier.shrinks());
        Set<Reference> entered = earlier.form().widgets().stream()
                .filter(widget -> widget.field().showsText() && earlier.isEntered(widget.field()))
                .map(Widget::reference)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        for (Widget widget : form().widgets()) {
            // A text stays the user's, so that it is still marked and named if it is cut off.
            if (entered.contains(widget.reference()) && widget.field().showsText()) {
                entries = entries.entering(widget.field());
            }
            for (Map.Entry<FormField, String> text : earlier.unfinished.entrySet()) {
                boolean same = widget.reference() != null
                        && text.getKey().widgets().stream()
                                .anyMatch(old -> Objects.equals(old.reference(), widget.reference()));
                if (same && widget.field().kind() == FieldKind.TEXT && FillRules.isEditable(widget.field())) {
                    String reason = earlier.reasons.get(text.getKey());
                    entries = reason == null
                            ? entries.typed(widget.field(), text.getValue())
                            : entries.rejecting(widget.field(), text.getValue(), reason);
                }
            }
        }
        for (Map.Entry<FormField, FieldValue> edit : earlier.pending.entrySet()) {
            FormField field = form().find(edit.getKey().name());
            if (field != null && field.kind() == FieldKind.TEXT && edit.getKey().kind() == FieldKind.TEXT) {
                entries = entries.pending(field, edit.getValue());
            }
        }
        return entries.asTouchedAs(earlier);
    }

    FormEntries shrinking(boolean shrink) {
        return changed(values.withOptions(shrink ? Set.of(FillOption.SHRINK) : Set.of()), unfinished);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FormEntries entries
                && form().equals(entries.form())
                && shrinks() == entries.shrinks()
                && values.isScripted() == entries.values.isScripted()
                && values.xfaChanges().equals(entries.values.xfaChanges())
                && pending.equals(entries.pending)
                && form().fields().stream()
                        .noneMatch(field -> differs(field, entries)
                                || differsByScripts(field, entries)
                                || isEntered(field) != entries.isEntered(field));
    }

    @Override
    public int hashCode() {
        return form().hashCode();
    }
}
