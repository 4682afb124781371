package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.format.Shown;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.xfa.FormChanges;
import org.jspecify.annotations.Nullable;

/**
 * The copy of {@link FormValues} that scripts read and change. Reading and setting take constant time, setting what is
 * there already does nothing, and any run of changes can be rolled back. One thread uses it at a time.
 *
 * <p>Fields and widgets are always those of {@link AcroForm#fields}. Their own methods tell what the document says, so
 * ask here for what holds now. Nothing here runs a script. A change to a field that a signature locks, or that was
 * flattened, is ignored.
 */
public final class WorkingValues {
    /** What a field had before one change. */
    private record Step(
            FormField field,
            @Nullable FieldValue value,
            @Nullable FieldState state,
            @Nullable Shown formatted,
            FormChanges xfaChanges) {}

    private final List<Step> steps = new ArrayList<>();
    private final BitSet reset = new BitSet();
    private FormValues values;
    private int calculatedTo;
    private boolean opened;

    public WorkingValues(FormValues start) {
        this.values = start.copy();
    }

    public AcroForm form() {
        return values.form();
    }

    /** Starts again from other values of the same form, as after an undo. Marks lose their meaning. */
    public void load(FormValues other) {
        values = other.copy();
        steps.clear();
        calculatedTo = 0;
    }

    /** Returns the present state for keeps. It takes time in proportion to the form. */
    public FormValues snapshot() {
        return values.copy();
    }

    /** Returns the raw value in the field's own spelling: see {@link FormField#exportValues} for what scripts see. */
    public FieldValue get(FormField field) {
        return values.get(field);
    }

    public FieldValue asInput(FormField field) {
        return values.asInput(field);
    }

    /** Returns how scripts have changed a field besides its value, or null if they have not. */
    public @Nullable FieldState state(FormField field) {
        return values.state(field);
    }

    /** Returns whether the field is read-only to the one who fills the form. */
    public boolean isProtected(FormField field) {
        return values.isProtected(field);
    }

    /** Returns the value as scripts see it, by the present options. A button that is off has none. */
    public List<String> exportValues(FormField field) {
        return current(field).exportValues(get(field));
    }

    /** Returns the field as it is now, for its methods that depend on the options, the flags or the limit. */
    public FormField current(FormField field) {
        return values.current(field);
    }

    /**
     * Returns the field's own spelling of what a person entered, by the present options and character limit and by the
     * built-in formats and ranges that {@link FormField#scripts} understood.
     *
     * @throws PdfException if those refuse it
     */
    public FieldValue accept(FormField field, FieldValue entered) {
        return current(field).accept(entered);
    }

    /** Does what {@link #accept} does for a check box or radio group, and tells what is doubtful about the value. */
    public FieldValue acceptButton(FormField field, FieldValue given, Consumer<Warning> warnings) {
        FieldValue value = accepted(field, given, field::accept);
        ((ButtonRules) field.rules())
                .warn(given, get(field), value, warning -> warnings.accept(warning.at(field.place())));
        return value;
    }

    /** Gives a field a value as a fill without scripts does, be it the one that it has or one that a signature forbids. */
    public void give(FormField field, FieldValue given) {
        FormField now = current(field);
        FieldValue value = accepted(field, given, offered -> values.accept(now, offered));
        remember(field);
        values.give(now, value);
    }

    private static FieldValue accepted(FormField field, FieldValue given, UnaryOperator<FieldValue> rules) {
        try {
            return rules.apply(given);
        } catch (PdfException e) {
            throw e.at(field.place());
        }
    }

    /** Sets a value that is in the field's own spelling, with no check. A new value drops the {@link #format} text. */
    public void set(FormField field, FieldValue value) {
        if (field.kind().holdsValue() && !value.equals(get(field)) && note(field)) {
            values.put(field, value);
        }
    }

    /**
     * Sets a value as a script's assignment does, which nothing refuses. A text field takes the first text as it is. A
     * choice takes export values or labels. A button goes on for its export value, and off for anything else.
     */
    public void assign(FormField field, List<String> texts) {
        String text = texts.isEmpty() ? "" : texts.get(0);
        FormField now = field.kind() == FieldKind.TEXT ? field : current(field);
        if (now.rules() instanceof ButtonRules buttons) {
            set(field, exportValues(field).equals(List.of(text)) ? get(field) : buttons.exporting(text));
        } else if (now.rules() instanceof ChoiceRules choices) {
            set(field, choices.assigning(texts));
        } else {
            set(field, FieldValue.of(text));
        }
    }

    /** Gives fields their default values, read-only ones too, as a form's own reset does. */
    public void reset(Collection<FormField> fields) {
        for (FormField field : fields) {
            set(field, current(field).defaultValue());
            reset.set(field.index());
        }
    }

    /** Returns the fields that were {@link #reset} since the last call, changed or not. */
    public List<FormField> takeReset() {
        List<FormField> fields = reset.stream().mapToObj(form().fields()::get).toList();
        reset.clear();
        return fields;
    }

    public <T> T get(FormField field, FieldProperty<T> property) {
        return values.get(field, property);
    }

    public <T> T get(Widget widget, WidgetProperty<T> property) {
        return values.get(widget, property);
    }

    /** Changes a property. Options are ignored for a field that is no choice, and a limit for one that is no text. */
    public <T> void set(FormField field, FieldProperty<T> property, T value) {
        boolean applies = property.equals(FieldProperty.OPTIONS)
                ? field.rules() instanceof ChoiceRules
                : !property.equals(FieldProperty.CHARACTER_LIMIT) || field.kind() == FieldKind.TEXT;
        if (applies && !value.equals(get(field, property)) && note(field)) {
            values.put(field, stateOf(field).with(property, value));
        }
    }

    public <T> void set(Widget widget, WidgetProperty<T> property, T value) {
        if (!value.equals(get(widget, property)) && note(widget.field())) {
            values.put(widget.field(), stateOf(widget.field()).with(widget, property, value));
        }
    }

    /** Returns what a text field or combo box shows: the {@link #format} text, or else the value in a built-in format. */
    public Shown shown(FormField field) {
        return values.shown(field);
    }

    /** Says what a format script or a picture made of the present value. It holds until the value changes. */
    public void format(FormField field, Shown shown) {
        if (field.showsText() && !shown.equals(values.formatted(field)) && note(field)) {
            // A format may read other fields, and so show an untouched value otherwise than it did on opening.
            if (opened && !values.isSet(field) && !shown.equals(values.shown(field))) {
                values.redraw(field);
            }
            values.format(field, shown);
        }
    }

    /** Returns the result of a field's built-in calculation, or null if {@link FormField#isCalculated} is false. */
    public @Nullable FieldValue builtInResult(FormField field) {
        return form().calculations().result(field, values);
    }

    /** Brings up to date the built-in calculations that read what was set since the last call. */
    public void calculateBuiltIns() {
        var touched = new BitSet();
        changedSince(calculatedTo).forEach(field -> touched.set(field.index()));
        form().calculations().settle(values, touched, this::set);
        calculatedTo = mark();
    }

    /** Says that the scripts for opening have run, whose formats are taken to be those that the document shows. */
    public void markOpened() {
        opened = true;
    }

    public FormChanges xfaChanges() {
        return values.xfaChanges();
    }

    /** Keeps what XFA scripts have changed in the XFA form itself. Any step takes that back, whichever its field. */
    public void keep(FormChanges changes) {
        remember(form().fields().get(0));
        values.keep(changes);
    }

    /** Returns the present moment, for {@link #rollBack} and {@link #changedSince}. It grows with every change. */
    public int mark() {
        return steps.size();
    }

    /** Takes back every change since a mark, as after a script that failed. */
    public void rollBack(int mark) {
        while (steps.size() > mark) {
            Step step = steps.remove(steps.size() - 1);
            values.restore(step.field, step.value, step.state, step.formatted);
            values.keep(step.xfaChanges);
        }
        calculatedTo = Math.min(calculatedTo, mark);
    }

    /** Returns the fields whose values are others than at a mark, in the order of their first change. */
    public List<FormField> changedSince(int mark) {
        List<FormField> changed = new ArrayList<>();
        var seen = new BitSet();
        for (Step step : steps.subList(Math.min(mark, steps.size()), steps.size())) {
            FieldValue before =
                    Objects.requireNonNullElse(step.value, form().xfa().value(step.field));
            if (!seen.get(step.field.index()) && !before.equals(get(step.field))) {
                changed.add(step.field);
            }
            seen.set(step.field.index());
        }
        return changed;
    }

    /** Returns whether anything about a field but its value has been changed since a mark, even if only for a moment. */
    public boolean hasOtherStateSince(int mark, FormField field) {
        return steps.subList(Math.min(mark, steps.size()), steps.size()).stream()
                .anyMatch(step -> step.field.index() == field.index() && !Objects.equals(step.state, state(field)));
    }

    /** Returns the last moment at which a field that has been changed was not read-only, or -1. */
    public int lastOpen(FormField field) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step.field.index() == field.index()
                    && !(step.state == null ? form().fields().get(field.index()) : step.state.field()).isReadOnly()) {
                return i;
            }
        }
        return -1;
    }

    private FieldState stateOf(FormField field) {
        FieldState state = values.state(field);
        return state != null ? state : new FieldState(form().fields().get(field.index()));
    }

    /** Notes how to take a change back, unless the field may not change. */
    private boolean note(FormField field) {
        if (field.isLocked() || field.isSigned() || field.isFlattened()) {
            return false;
        }
        remember(field);
        return true;
    }

    private void remember(FormField field) {
        steps.add(new Step(
                field,
                values.isSet(field) ? get(field) : null,
                values.state(field),
                values.formatted(field),
                xfaChanges()));
    }
}
