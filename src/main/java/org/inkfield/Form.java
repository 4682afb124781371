package org.inkfield;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.inkfield.field.Field;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.form.FormEntry;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.FormValues;
import org.inkfield.form.model.ValueConversion;
import org.inkfield.page.image.Picture;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/**
 * A document's fields, to read and to fill.
 *
 * <pre>{@code
 * pdf.form().set("name", "سارة").set("agree", true).set("country", "Japan");
 * }</pre>
 *
 * <p>A field is named by its full name, or by the end of that name or by its label where that means only one field. A
 * call that is refused throws a {@link PdfException} and changes nothing. Text that does not fit its box is a
 * {@linkplain Pdf#warnings warning}.
 *
 * <p>Setting a value runs the form's own scripts, unless {@link FillOption#NO_SCRIPTS} is on. They may reject the value,
 * and may change other fields' values and descriptions.
 */
public final class Form {
    final OpenDocument document;

    Form(OpenDocument document) {
        this.document = document;
    }

    /** Returns every field, in the form's own order. A dynamic XFA form is refused with an explanation. */
    public List<Field> fields() {
        FormValues values = staticValues();
        return values.form().fields().stream().<Field>map(values::current).toList();
    }

    /** Returns a field's description. */
    public Field field(String name) {
        FormValues values = current();
        return document.call(() -> values.current(values.form().field(name)));
    }

    /** Returns whether the name means exactly one field. */
    public boolean has(String name) {
        return current().form().find(name) != null;
    }

    /**
     * Returns a field's value: true or false for a check box with one state, the chosen export values for a list box
     * that takes several, and otherwise a text or an export value.
     */
    public FieldValue get(String name) {
        FormValues values = current();
        return document.call(() -> values.asInput(values.form().field(name)));
    }

    /**
     * Returns the values by full name, in the form's order, without buttons, signatures and passwords. A check box or
     * radio group that shows something other than its value gives a {@linkplain Pdf#warnings warning}.
     */
    public Map<String, FieldValue> values() {
        FormValues values = staticValues();
        Map<String, FieldValue> all = new LinkedHashMap<>();
        for (FormField field : values.form().fields()) {
            if (field.kind().holdsValue() && !field.isPassword()) {
                all.put(field.name(), values.asInput(field));
                if (!values.isSet(field) && field.showsOtherState()) {
                    document.warn(
                            new Warning(Warning.Kind.FORM, Message.of("field.shows-other-state")).at(field.place()));
                }
            }
        }
        return Collections.unmodifiableMap(all);
    }

    /** Returns the required fields that are still empty, apart from hidden and read-only ones. */
    public List<Field> missing() {
        return List.copyOf(current().missing());
    }

    /** Turns options on for this form's waiting and later changes. */
    public Form enable(FillOption... options) {
        document.form().enable(List.of(options));
        return this;
    }

    /** Sets a text, or chooses an option by its export value, label or state. An empty text clears any field. */
    public Form set(String name, String text) {
        return setOne(name, text);
    }

    /** Ticks or clears a check box. */
    public Form set(String name, boolean on) {
        return setOne(name, on);
    }

    /** Sets a number, which a field with a number format shows in that format. */
    public Form set(String name, Number number) {
        return setOne(name, number);
    }

    /** Sets a date, in the field's date format or else as {@code 2025-12-31}. */
    public Form set(String name, LocalDate date) {
        return setOne(name, date);
    }

    /** Chooses options of a list box by their export values or labels. */
    public Form set(String name, List<String> options) {
        return setOne(name, options);
    }

    /** Sets a value that came from {@link #get} or from a data file. */
    public Form set(String name, FieldValue value) {
        return setOne(name, value);
    }

    private Form setOne(String name, Object value) {
        change((entry, values) -> {
            FormField field = values.form().field(name);
            return entry.enter(values, List.of(field), List.of(converted(name, value)), List.of());
        });
        return this;
    }

    /**
     * Sets several fields in the map's order, or none if one is refused. A value has any type that {@code set} takes;
     * null clears. A field that the form's scripts open for a later value is filled then.
     */
    public Form setAll(Map<String, ?> byName) {
        return setAll(byName, List.of());
    }

    /** Sets several fields and then presses buttons, as one change. A field that a button opens is filled then. */
    public Form setAll(Map<String, ?> byName, List<String> buttons) {
        change((entry, values) -> {
            List<FormField> pressed = new ArrayList<>(buttons.size());
            for (String button : buttons) {
                pressed.add(values.form().field(button));
            }
            Map<String, FieldValue> given = new LinkedHashMap<>();
            for (Map.Entry<String, ?> named : byName.entrySet()) {
                given.put(named.getKey(), converted(named.getKey(), named.getValue()));
            }
            return values.withAll(given, document::warn, (fields, list) -> entry.enter(values, fields, list, pressed));
        });
        return this;
    }

    /** Presses a push button, which runs its scripts and resets or hides what it names. Nothing is sent or printed. */
    public Form press(String button) {
        return setAll(Map.of(), List.of(button));
    }

    private static FieldValue converted(String name, Object value) {
        try {
            return ValueConversion.fromJava(value);
        } catch (PdfException e) {
            throw e.at(Place.field(name));
        }
    }

    /** Fits a JPEG or PNG picture into a button, or into a signature field that is not signed. It signs nothing. */
    public Form setPicture(String name, Path picture) {
        Picture read = Picture.read(picture);
        commit((writer, values) -> {
            FormField field = values.form().field(name);
            writer.write(values);
            writer.picture(field, read);
        });
        return this;
    }

    /**
     * Restores the default value of every field that is neither read-only nor locked by a signature, and removes the
     * pictures that {@link #setPicture} placed. A warning names what stays and may have been entered.
     */
    public Form reset() {
        document.run(() -> document.form().reset());
        return this;
    }

    /** Draws every field anew from its value, for a form that another tool filled badly. No value changes. */
    public Form regenerate() {
        commit((writer, values) -> writer.write(values.redrawing(values.form().fields())));
        return this;
    }

    /** Makes every field read-only, apart from signature fields, which can still be signed. */
    public Form lock() {
        commit((writer, values) -> {
            writer.write(values);
            writer.lockAll(values);
        });
        return this;
    }

    /** Makes some fields read-only. The name of a group means all the fields in it. */
    public Form lock(Collection<String> names) {
        commit((writer, values) -> {
            writer.write(values);
            writer.lock(values, named(values.form(), names));
        });
        return this;
    }

    /** Turns every field into page content that looks the same and can no longer be edited. */
    public Form flatten() {
        commit((writer, values) -> writer.flatten(values, values.form().fields()));
        return this;
    }

    /** Turns some fields into page content. The name of a group means all the fields in it. */
    public Form flatten(Collection<String> names) {
        commit((writer, values) -> writer.flatten(values, named(values.form(), names)));
        return this;
    }

    private static List<FormField> named(AcroForm form, Collection<String> names) {
        List<FormField> chosen = new ArrayList<>();
        for (String name : names) {
            List<FormField> group = form.fields().stream()
                    .filter(field -> field.name().equals(name) || field.name().startsWith(name + "."))
                    .toList();
            chosen.addAll(group.isEmpty() ? List.of(form.field(name)) : group);
        }
        return chosen.stream().distinct().toList();
    }

    private FormValues staticValues() {
        FormValues values = current();
        document.run(values.form()::requireStatic);
        return values;
    }

    private FormValues current() {
        return document.call(() -> document.form().values());
    }

    private void change(BiFunction<FormEntry, FormValues, FormValues> change) {
        document.run(() -> document.form().change(change));
    }

    private void commit(OpenForm.Task task) {
        document.run(() -> document.form().commit(task));
    }
}
