package org.inkfield.form.model;

import java.util.List;
import org.inkfield.field.Choice;

/** Finds the option that a user means: by its export value first, and then by its other spelling. */
final class Spellings {
    private Spellings() {}

    /** Returns the option's index, or -1. */
    static int exact(List<Choice> options, String text) {
        int byLabel = -1;
        for (int i = 0; i < options.size(); i++) {
            if (options.get(i).value().equals(text)) {
                return i;
            }
            byLabel = byLabel < 0 && options.get(i).label().equals(text) ? i : byLabel;
        }
        return byLabel;
    }

    /** Also overlooks case and stray spaces, where only one option is then meant. */
    static int find(List<Choice> options, String text) {
        int found = exact(options, text);
        if (found >= 0) {
            return found;
        }
        String folded = FieldStrings.folded(text);
        for (int i = 0; i < options.size(); i++) {
            Choice option = options.get(i);
            if (FieldStrings.folded(option.value()).equals(folded)
                    || FieldStrings.folded(option.label()).equals(folded)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    /** Returns the export value, or the other spelling where an earlier option has the same export value. */
    static String unique(List<Choice> options, int index) {
        Choice option = options.get(index);
        return exact(options, option.value()) != index && exact(options, option.label()) == index
                ? option.label()
                : option.value();
    }
}
