package org.inkfield.form.script.acrobat;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.form.model.FormField;
import org.inkfield.format.BuiltIns;
import org.inkfield.format.Calculation;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Converts between a script's values and the texts that fields hold. */
final class FieldTexts {
    /** What a script stores has to be laid out and saved, which its own budget does not cover. */
    private static final int LONGEST = 100_000;

    private FieldTexts() {}

    /** As with a built-in total, 0.1 + 0.2 is 0.3, and a number field stays empty after a division by zero. */
    static String of(@Nullable Object value, @Nullable FormField field) {
        boolean isNoAmount = value instanceof Double number
                && !Double.isFinite(number)
                && field != null
                && field.scripts().takesNumber();
        if (value instanceof Double number && Double.isFinite(number) && number != Math.rint(number)) {
            return Values.text(Calculation.rounded(number));
        }
        return Values.isNothing(value) || isNoAmount ? "" : Values.text(value);
    }

    /** Returns a text that a script wants stored, with each half of a broken pair of surrogates made visible. */
    static String storable(String text) {
        if (text.length() > LONGEST) {
            throw ScriptFailure.limit("memory");
        }
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                var whole = new StringBuilder();
                text.codePoints()
                        .forEach(c -> whole.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
                return whole.toString();
            }
        }
        return text;
    }

    /** The elements of an array, or else the value alone. */
    static List<String> all(@Nullable Object value) {
        List<String> texts = new ArrayList<>();
        if (value instanceof ScriptObject array && array.isArray()) {
            array.elements().forEach(element -> texts.add(of(element, null)));
        } else {
            texts.add(of(value, null));
        }
        return texts;
    }

    /** Acrobat gives a script a number wherever the text is one. */
    static Object coerced(String text) {
        Double number = BuiltIns.wholeNumber(text);
        return number != null ? number : text;
    }
}
