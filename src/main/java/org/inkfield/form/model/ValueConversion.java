package org.inkfield.form.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import org.inkfield.field.FieldValue;
import org.inkfield.format.FieldScripts;
import org.jspecify.annotations.Nullable;

/** The way from a program's object, a cell or a data file's value to the text that a field's rules judge. */
public final class ValueConversion {
    private ValueConversion() {}

    /** Returns the value that an object stands for, or null if no field takes such an object. Null clears a field. */
    public static @Nullable FieldValue fromJava(@Nullable Object value) {
        if (value == null) {
            return FieldValue.EMPTY;
        }
        if (value instanceof FieldValue ready) {
            return ready;
        }
        if (value instanceof Boolean on) {
            return FieldValue.of(on);
        }
        if (value instanceof Collection<?> options) {
            return FieldValue.of(options.stream().map(String::valueOf).toList());
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? decimal(number) : null;
        }
        return value instanceof CharSequence || value instanceof LocalDate ? FieldValue.of(value.toString()) : null;
    }

    private static @Nullable FieldValue decimal(Number number) {
        try {
            BigDecimal decimal =
                    number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString()).stripTrailingZeros();
            return FieldValue.of(decimal.toPlainString(), decimal);
        } catch (NumberFormatException notDecimal) {
            return null;
        }
    }

    /** Returns a value with nothing behind its text: the number or date where the field's format takes one, else the text. */
    public static FieldValue forField(FormField field, FieldValue given) {
        FieldScripts scripts = field.scripts();
        if (given.moment().isPresent()) {
            return FieldValue.of(scripts.takesMoment() ? given.moment().get().toString() : given.text());
        }
        if (given.number().isPresent()) {
            return FieldValue.of(
                    scripts.takesNumber() ? scripts.asInput(given.number().get().toPlainString()) : given.text());
        }
        return given;
    }
}
