package org.inkfield.script.formcalc;

import java.util.List;
import org.inkfield.format.picture.PictureLocale;
import org.jspecify.annotations.Nullable;

/** The plain values that a built-in function was given. One that is left out counts as null. */
record Operands(List<@Nullable Object> values, Run run) {
    int count() {
        return values.size();
    }

    @Nullable
    Object get(int index) {
        return index < values.size() ? values.get(index) : null;
    }

    double number(int index) {
        return Promotion.number(get(index));
    }

    int integer(int index) {
        return (int) number(index);
    }

    String text(int index) {
        return Promotion.text(get(index));
    }

    PictureLocale locale(int index) {
        return run.environment.locale().other(text(index));
    }
}
