package org.inkfield.form.model;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.inkfield.field.Choice;

/** Matches what a user typed with an option: by its export value first, and then by its other spelling. */
public final class Spellings {
    private static final int LONGEST_REPEATED = 120;

    private Spellings() {}

    /** Returns a spelling in which case, Unicode normalisation and runs of spaces make no difference. */
    static String folded(String text) {
        var folded = new StringBuilder();
        boolean space = false;
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            if (Character.isWhitespace(c)) {
                space = !folded.isEmpty();
            } else {
                folded.append(space ? " " : "").append(c);
                space = false;
            }
        }
        return folded.toString().toLowerCase(Locale.ROOT);
    }

    /** Returns as much of a typed text as a message repeats. */
    public static String abridged(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_REPEATED;
        return isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_REPEATED)) + "…" : text;
    }

    /** Returns the option's index, or -1. */
    public static int exact(List<Choice> options, String text) {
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
        String folded = folded(text);
        for (int i = 0; i < options.size(); i++) {
            Choice option = options.get(i);
            if (folded(option.value()).equals(folded) || folded(option.label()).equals(folded)) {
                if (found >= 0) {
                    return -1;
                }
                found = i;
            }
        }
        return found;
    }

    /** Returns the export value, or where an earlier option has the same, the label if that means no other. */
    static String unique(List<Choice> options, int index) {
        Choice option = options.get(index);
        if (exact(options, option.value()) == index) {
            return option.value();
        }
        for (int i = 0; i < options.size(); i++) {
            Choice other = options.get(i);
            if (i != index
                    && (other.value().equals(option.label()) || other.label().equals(option.label()))) {
                return option.value();
            }
        }
        return option.label();
    }
}
