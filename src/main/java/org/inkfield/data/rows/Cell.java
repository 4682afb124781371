package org.inkfield.data.rows;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.ValueConversion;
import org.inkfield.format.FieldScripts;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * One value of a row.
 *
 * @param value what its file displays, with the number or date behind that
 * @param fault why the cell has no value, if so
 * @param doubt why its text may not be what a spreadsheet displays, if so
 * @param items the items of a list that was read for a template, or null
 */
public record Cell(
        FieldValue value,
        @Nullable PdfException fault,
        @Nullable Message doubt,
        @Nullable List<Row> items) {
    public static final Cell EMPTY = of(FieldValue.EMPTY);

    /** The doubts that leave the number or date behind the text beyond doubt. */
    private static final Set<String> ONLY_OF_TEXT =
            Set.of("sheet.format-not-shown", "sheet.sign-added", "sheet.hijri-differs");

    Cell(FieldValue value, @Nullable PdfException fault) {
        this(value, fault, null);
    }

    Cell(FieldValue value, @Nullable PdfException fault, @Nullable Message doubt) {
        this(value, fault, doubt, null);
    }

    /** Returns a list of rows, which is no single value. */
    public static Cell list(String name, List<Row> items) {
        PdfException fault = Refusals.badData(Message.of("json.nested-array").with("name", name));
        return new Cell(FieldValue.EMPTY, fault, null, items);
    }

    public static Cell of(FieldValue value) {
        return new Cell(value, null);
    }

    static Cell of(String text) {
        return text.isEmpty() ? EMPTY : of(FieldValue.of(text));
    }

    /** Returns what the cell displays. */
    public String text() {
        return value.text();
    }

    /** Returns the value for a target with these rules, with a warning if it is doubtful, or refuses a cell that has none. */
    public FieldValue take(String column, FieldScripts target, Consumer<Warning> warnings) {
        requireSound();
        if (doubt != null && doubt(ValueConversion.ignoresText(target, value)) != null) {
            warnings.accept(new Warning(Warning.Kind.DATA, doubt).at(Place.of(Place.Kind.COLUMN, column)));
        }
        return value;
    }

    /** Returns what is doubtful about the text or, where that is not used, about the number or date behind it. */
    public @Nullable Message doubt(boolean ignoresText) {
        return doubt != null && ignoresText && ONLY_OF_TEXT.contains(doubt.code()) ? null : doubt;
    }

    /** Refuses a cell that has no value. */
    public void requireSound() {
        if (fault != null) {
            throw fault;
        }
    }

    boolean isBlank() {
        return fault == null && text().isBlank();
    }
}
