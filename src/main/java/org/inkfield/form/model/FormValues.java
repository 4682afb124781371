package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.format.Shown;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.xfa.FormChanges;
import org.jspecify.annotations.Nullable;

/**
 * A value for every field of a form: the document's own until another is set. It is immutable, so it serves as an undo
 * state and as a batch's row. Every value in it has passed its field's rules, and the totals are up to date.
 */
public final class FormValues {
    private final AcroForm form;
    private final Set<FillOption> options;
    /** Null where the document's value stands. Written only before the instance is handed out. */
    private final @Nullable FieldValue[] set;

    private final BitSet redrawn;
    private final BitSet reset;
    private final BitSet confirmed;

    /** What scripts changed besides values, and what they made of the values. Each is empty until one has. */
    private @Nullable FieldState[] states;

    private @Nullable Shown[] formatted;
    private boolean scripted;
    private FormChanges xfaChanges = FormChanges.NONE;

    FormValues(AcroForm form, Set<FillOption> options) {
        this.form = form;
        this.options = Set.copyOf(options);
        this.set = new FieldValue[form.fields().size()];
        this.redrawn = new BitSet(0);
        this.reset = new BitSet(0);
        this.confirmed = new BitSet(0);
        this.states = new FieldState[0];
        this.formatted = new Shown[0];
    }

    private FormValues(FormValues other, Set<FillOption> options) {
        this.form = other.form;
        this.options = options;
        this.set = other.set.clone();
        this.redrawn = (BitSet) other.redrawn.clone();
        this.reset = (BitSet) other.reset.clone();
        this.confirmed = (BitSet) other.confirmed.clone();
        this.states = other.states.clone();
        this.formatted = other.formatted.clone();
        this.xfaChanges = other.xfaChanges;
        this.scripted = other.scripted && !options.contains(FillOption.NO_SCRIPTS);
    }

    /** Returns a copy that may be written until it is handed out. */
    FormValues copy() {
        return new FormValues(this, options);
    }

    public AcroForm form() {
        return form;
    }

    public boolean has(FillOption option) {
        return options.contains(option);
    }

    public FormValues withOptions(Set<FillOption> newOptions) {
        return new FormValues(this, Set.copyOf(newOptions));
    }

    /** Returns whether the form's own scripts have seen these values. */
    public boolean isScripted() {
        return scripted;
    }

    /** Returns what XFA scripts have changed in the XFA form itself. */
    public FormChanges xfaChanges() {
        return xfaChanges;
    }

    void keep(FormChanges changes) {
        xfaChanges = changes;
    }

    /** Returns these values for the scripts to work on. */
    public FormValues scripted() {
        FormValues next = copy();
        next.scripted = true;
        return next;
    }

    /** Returns the raw value, which for a formatted field is what /V holds. */
    public FieldValue get(FormField field) {
        FieldValue value = set[field.index()];
        return value != null ? value : form.xfa().value(field);
    }

    /** Returns how scripts have changed a field besides its value, or null if they have not. */
    public @Nullable FieldState state(FormField field) {
        return states.length == 0 ? null : states[field.index()];
    }

    /** Returns a field as scripts have left it: with its present flags, options and widgets. */
    public FormField current(FormField field) {
        FieldState state = state(field);
        return state == null ? form.fields().get(field.index()) : state.field();
    }

    public Widget current(Widget widget) {
        return current(widget.field()).widgets().get(widget.position());
    }

    public <T> T get(FormField field, FieldProperty<T> property) {
        FieldState state = state(field);
        return state == null ? property.of(current(field)) : state.get(property);
    }

    public <T> T get(Widget widget, WidgetProperty<T> property) {
        FieldState state = state(widget.field());
        return state == null ? property.of(widget.original()) : state.get(widget, property);
    }

    /** Returns what a format script or a picture made of the present value, or null if none did. */
    public @Nullable Shown formatted(FormField field) {
        return formatted.length == 0 ? null : formatted[field.index()];
    }

    /** Returns the value spelled for an editor or a data file, so that setting it again changes nothing. */
    public FieldValue asInput(FormField field) {
        FieldValue value = get(field);
        return field.kind() == FieldKind.TEXT && !value.isEmpty()
                ? FieldValue.of(field.scripts().asInput(value.text()))
                : value;
    }

    /** Returns the text that a text field or combo box shows: formatted, or the option's label. */
    public Shown shown(FormField any) {
        FormField field = current(any);
        FieldValue value = get(field);
        Shown scripted = formatted(field);
        if (field.kind() == FieldKind.COMBO_BOX) {
            List<Integer> selected = field.selected(value);
            if (!selected.isEmpty()) {
                return new Shown(field.options().get(selected.get(0)).label(), false);
            }
        }
        Shown shown =
                scripted != null ? scripted : field.scripts().show(form.xfa().shown(field, value.text()));
        // A comb's printed cells may leave no room for the format's punctuation.
        return field.isComb() && shown.text().length() > field.maxLength()
                ? new Shown(value.text(), shown.red())
                : shown;
    }

    /** Returns whether the field was given a value, even the one that it had. */
    public boolean isSet(FormField field) {
        return set[field.index()] != null;
    }

    /** Returns whether the field was given a value that it had not been given in the earlier values. */
    public boolean isSetSince(FormValues earlier, FormField field) {
        FieldValue value = set[field.index()];
        return value != null && !value.equals(earlier.set[field.index()]);
    }

    /** Returns whether the field was reset, whatever it was given afterwards. */
    public boolean wasReset(FormField field) {
        return reset.get(field.index());
    }

    /** Returns whether the field was given the document's own value, which is set only if the page shows another. */
    public boolean isConfirmed(FormField field) {
        return confirmed.get(field.index());
    }

    /** Returns whether the field's appearance is to be made anew although it was not set. */
    public boolean isRedrawn(FormField field) {
        return redrawn.get(field.index());
    }

    /** Returns whether writing these values would leave the document as it is. */
    public boolean isUntouched() {
        for (FieldValue value : set) {
            if (value != null) {
                return false;
            }
        }
        return redrawn.isEmpty() && xfaChanges.isEmpty() && !hasStates();
    }

    /** Returns whether scripts have changed anything besides values. */
    public boolean hasStates() {
        for (FieldState state : states) {
            if (state != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the required fields that are still empty and that a person could fill. */
    public List<FormField> missing() {
        List<FormField> missing = new ArrayList<>();
        for (FormField stored : form.fields()) {
            FormField field = current(stored);
            if (field.isRequired() && field.kind().holdsValue() && get(field).isEmpty()) {
                if (!field.isReadOnly() && !field.isHidden()) {
                    missing.add(field);
                }
            }
        }
        return missing;
    }

    /** Returns these values with one more set and the totals recalculated, or refuses it. */
    public FormValues with(FormField field, FieldValue value) {
        return with(List.of(field), List.of(value), warning -> {});
    }

    /** Sets the fields that full names, short names or labels mean. */
    public FormValues withAll(Map<String, FieldValue> values, Consumer<Warning> warnings) {
        return withAll(values, warnings, (fields, given) -> with(fields, given, warnings));
    }

    /** Finds the fields that names mean, and leaves it to another to set them. */
    public FormValues withAll(
            Map<String, FieldValue> values,
            Consumer<Warning> warnings,
            BiFunction<List<FormField>, List<FieldValue>, FormValues> setter) {
        form.requireStatic();
        List<FormField> fields = new ArrayList<>(values.size());
        List<FieldValue> given = new ArrayList<>(values.size());
        List<String> unknown = new ArrayList<>();
        for (Map.Entry<String, FieldValue> entry : values.entrySet()) {
            if (has(FillOption.IGNORE_UNKNOWN) && form.meanings(entry.getKey()).isEmpty()) {
                unknown.add(entry.getKey());
            } else {
                fields.add(form.field(entry.getKey()));
                given.add(entry.getValue());
            }
        }
        if (!unknown.isEmpty()) {
            warnings.accept(new Warning(
                    Warning.Kind.DATA, Message.of("value.unknown-fields").with("names", unknown)));
        }
        return setter.apply(fields, given);
    }

    /** Sets each field to the value at the same index, and then recalculates once. */
    public FormValues with(List<FormField> fields, List<FieldValue> values, Consumer<Warning> warnings) {
        form.requireStatic();
        FormValues next = copy();
        var given = new BitSet(set.length);
        var touched = new BitSet(set.length);
        for (int i = 0; i < fields.size(); i++) {
            FormField field = current(fields.get(i));
            if (isProtected(field) && followsOneOf(field, values.get(i), fields, values)) {
                continue;
            }
            FieldValue value;
            try {
                value = accept(field, ValueConversion.forField(form, field, values.get(i)));
                if (field.rules() instanceof ButtonRules buttons) {
                    buttons.warn(
                            values.get(i), get(field), value, warning -> warnings.accept(warning.at(field.place())));
                }
                if (given.get(field.index()) && !value.equals(next.get(field))) {
                    throw Refusals.badData(Message.of("value.given-twice"));
                }
            } catch (PdfException e) {
                throw e.at(field.place());
            }
            given.set(field.index());
            if (next.give(field, value)) {
                touched.set(field.index());
            }
        }
        form.calculations().run(next, touched, warnings);
        return next;
    }

    /** Takes a value that was accepted, and returns whether it is to be written. */
    boolean give(FormField field, FieldValue value) {
        if (isIdle(field, value)) {
            if (!isSet(field)) {
                confirmed.set(field.index());
            }
            return false;
        }
        put(field, value);
        confirmed.clear(field.index());
        return true;
    }

    /** A value that the field has is written again to mend its appearance, unless that could only do harm. */
    private boolean isIdle(FormField field, FieldValue value) {
        if (!value.equals(get(field))) {
            return false;
        }
        if (field.isReadOnly() || field.isLocked()) {
            return true;
        }
        return value.isEmpty() ? !field.showsOn() : StoredLook.isRicherThanOurs(form.document(), field);
    }

    /** A total is read-only because a script fills it, and where that is not run the user has to. */
    public boolean isProtected(FormField field) {
        return current(field).isReadOnly()
                && !has(FillOption.IGNORE_READ_ONLY)
                && !field.isCalculated()
                && !field.scripts().notRun().contains("calculate")
                && !form.xfa().isCalculated(field);
    }

    /** XFA forms repeat a value in read-only fields, which an export lists too and which need no value of their own. */
    private boolean followsOneOf(FormField field, FieldValue value, List<FormField> fields, List<FieldValue> values) {
        for (FormField sharer : form.xfa().sharers(field)) {
            int given = fields.indexOf(sharer);
            if (given >= 0 && !sharer.isReadOnly() && values.get(given).equals(value)) {
                return true;
            }
        }
        return false;
    }

    FieldValue accept(FormField field, FieldValue offered) {
        // A state may read like the present value and mean another button.
        boolean isState = offered.naming() != FieldValue.Naming.ANY && field.rules() instanceof ButtonRules;
        FieldValue given = isState ? field.accept(offered) : offered;
        FieldValue current = get(field);
        if (given.equals(current)
                || (given.isEmpty() && current.isEmpty() && !given.text().equals("false"))) {
            return current;
        }
        if (!field.kind().holdsValue()) {
            // pdftk and spreadsheets made from it list buttons too, as off.
            if (given.isEmpty() || given.text().equals(ButtonRules.OFF)) {
                return current;
            }
            throw Refusals.invalidValue(
                    field.kind() == FieldKind.SIGNATURE
                            ? Message.of("value.for-signature-field")
                            : Message.of("value.for-button"));
        }
        if (given.equals(asInput(field))) {
            return current;
        }
        FieldValue value = field.rules().accept(given);
        if (field.isFlattened() && !value.equals(current)) {
            throw new PdfException(PdfException.Kind.FORBIDDEN, Message.of("value.flattened"));
        }
        if (isProtected(field) && !value.equals(current)) {
            throw new PdfException(PdfException.Kind.FORBIDDEN, Message.of("value.read-only"));
        }
        return value;
    }

    /** Returns these values with every field at its default; see {@link #reset(Collection)}. */
    public FormValues reset() {
        return reset(form.fields());
    }

    /** Returns the names of the fields that a signature locks with a value other than their default. */
    public List<String> keptBySignatures() {
        return form.fields().stream()
                .filter(field -> field.isLocked() && field.kind().holdsValue())
                .filter(field -> !get(field).equals(field.defaultValue()))
                .map(FormField::name)
                .toList();
    }

    /** Restores defaults, except in read-only and locked fields, which a person could not fill in again. */
    public FormValues reset(Collection<FormField> fields) {
        form.requireStatic();
        FormValues next = copy();
        var touched = new BitSet(set.length);
        // XFA data may hold values that the fields do not show.
        boolean evenIfSame = form.dictionary().has("XFA");
        for (FormField field : fields) {
            FieldValue value = field.defaultValue();
            if (field.kind().holdsValue() && !isProtected(field) && !field.isLocked()) {
                if (evenIfSame || !value.equals(get(field)) || field.showsOn()) {
                    next.put(field, value);
                    next.reset.set(field.index());
                    touched.set(field.index(), fields.size() < set.length);
                } else if (!isSet(field)) {
                    next.confirmed.set(field.index());
                }
            }
            // A blank form has blank totals, but whatever value is left still counts.
            if (!field.isCalculated() && !next.get(field).isEmpty()) {
                touched.set(field.index());
            }
        }
        form.calculations().run(next, touched, warning -> {});
        return next;
    }

    /** Returns these values with a request for new appearances, empty ones too, for the fields. */
    public FormValues redrawing(Collection<FormField> fields) {
        FormValues next = copy();
        for (FormField field : fields) {
            next.redrawn.set(field.index());
        }
        return next;
    }

    /** Returns these values with one of a field's own that the form itself dictates, so that no rule applies. */
    public FormValues mirroring(FormField field, FieldValue value) {
        FormValues next = copy();
        next.put(field, value);
        return next;
    }

    /** Returns these values with every field as open, as visible and of the same look as in others of the same form. */
    public FormValues withStatesOf(FormValues other) {
        FormValues next = copy();
        next.states = other.states.clone();
        next.xfaChanges = other.xfaChanges;
        return next;
    }

    /** Returns these values with some fields, and the XFA, just as scripts have left them in others of the same form. */
    public FormValues taking(Collection<FormField> fields, FormValues other) {
        FormValues next = copy();
        next.xfaChanges = other.xfaChanges;
        for (FormField field : fields) {
            int index = field.index();
            next.restore(field, other.set[index], other.state(field), other.formatted(field));
            next.redrawn.set(index, other.redrawn.get(index));
        }
        return next;
    }

    void put(FormField field, FieldValue value) {
        if (formatted.length > 0 && !value.equals(get(field))) {
            formatted[field.index()] = null;
        }
        set[field.index()] = value;
    }

    void put(FormField field, @Nullable FieldState state) {
        if (states.length == 0) {
            states = new FieldState[set.length];
        }
        states[field.index()] = state == null || state.isEmpty() ? null : state;
    }

    void format(FormField field, @Nullable Shown shown) {
        if (formatted.length == 0) {
            formatted = new Shown[set.length];
        }
        formatted[field.index()] = shown;
    }

    void redraw(FormField field) {
        redrawn.set(field.index());
    }

    void restore(FormField field, @Nullable FieldValue value, @Nullable FieldState state, @Nullable Shown shown) {
        set[field.index()] = value;
        put(field, state);
        format(field, shown);
    }
}
