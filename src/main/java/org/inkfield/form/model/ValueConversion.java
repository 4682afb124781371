package org.inkfield.form.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Collection;
import org.inkfield.field.FieldValue;
import org.inkfield.format.FieldScripts;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** The way from a program's object, a cell or a data file's value to the text that a field's rules judge. */
public final class ValueConversion {
    private ValueConversion() {}

    /** Returns the value that an object stands for, or refuses one that no field takes. Null clears a field. */
    public static FieldValue fromJava(@Nullable Object value) {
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
        if (value instanceof CharSequence || value instanceof LocalDate) {
            return FieldValue.of(value.toString());
        }
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            try {
                BigDecimal decimal = number instanceof BigDecimal exact
                        ? exact
                        : new BigDecimal(number.toString()).stripTrailingZeros();
                return FieldValue.of(decimal.toPlainString(), decimal);
            } catch (NumberFormatException notDecimal) {
                // It is refused like any other object.
            }
        }
        throw Refusals.invalidValue(Message.of("value.unsupported-type")
                .with("type", value.getClass().getSimpleName())
                .with("value", value.toString()));
    }

    /** Returns a value with nothing behind its text: the number or date where the field's format takes one, else the text. */
    public static FieldValue forField(FormField field, FieldValue given) {
        FieldScripts scripts = field.scripts();
        if (given.moment().isPresent()) {
            return FieldValue.of(scripts.takesMoment() ? given.moment().get().toString() : given.text());
        }
        BigDecimal number = given.number().orElse(null);
        if (number != null) {
            return FieldValue.of(
                    scripts.takesNumber() ? scripts.asInput(digits(field, number, given.text())) : given.text());
        }
        return given;
    }

    /** A formula's hidden digits may not fit a field's length, which then loses those that it would not show either. */
    private static String digits(FormField field, BigDecimal number, String displayed) {
        String all = number.toPlainString();
        boolean isTooLong = field.maxLength() > 0 && all.length() > field.maxLength() && !all.equals(displayed);
        for (int scale = 0; isTooLong && scale < number.scale(); scale++) {
            String rounded = number.setScale(scale, RoundingMode.HALF_UP).toPlainString();
            if (field.scripts()
                    .show(rounded)
                    .text()
                    .equals(field.scripts().show(all).text())) {
                return rounded;
            }
        }
        return all;
    }
}
