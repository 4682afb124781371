package org.inkfield.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Acrobat's arbitrary mask: 9 is a digit, A a letter, O either, X any character, and the rest stands for itself. */
final class Mask implements Format {
    private static final String SEPARATORS = " -./()";

    private final String mask;

    Mask(String mask) {
        this.mask = mask;
    }

    @Override
    public String accept(String typed) {
        String text = mask.indexOf('X') < 0 ? TypedNumber.withAsciiSigns(typed) : typed;
        String filled = fill(text, true);
        if (filled == null) {
            throw Format.refusal(typed, "does not fit the field's pattern", "Give " + description() + ".");
        }
        return filled;
    }

    /** Puts the text into the mask. The mask's own characters may be left out, and separators may be others. */
    @Nullable
    String fill(String text, boolean whole) {
        var filled = new StringBuilder();
        int at = 0;
        for (int i = 0; i < mask.length(); i++) {
            char wanted = mask.charAt(i);
            if ("9AOX".indexOf(wanted) < 0) {
                at += at < text.length() && text.charAt(at) == wanted ? 1 : 0;
                filled.append(wanted);
                continue;
            }
            at = wanted == 'X' ? at : afterSeparators(text, at);
            if (at == text.length()) {
                return whole ? null : filled.toString();
            }
            int c = text.codePointAt(at);
            if (!fits(wanted, c)) {
                return null;
            }
            filled.appendCodePoint(c);
            at += Character.charCount(c);
        }
        return at == text.length() ? filled.toString() : null;
    }

    private static int afterSeparators(String text, int start) {
        int at = start;
        while (at < text.length() && SEPARATORS.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static boolean fits(char wanted, int c) {
        return switch (wanted) {
            case '9' -> Character.isDigit(c);
            case 'A' -> Character.isLetter(c);
            case 'O' -> Character.isLetterOrDigit(c);
            default -> true;
        };
    }

    @Override
    public Shown show(String raw) {
        return new Shown(raw, false);
    }

    @Override
    public boolean allowsWhileTyping(String partial) {
        return fill(partial, false) != null;
    }

    @Override
    public String description() {
        if (mask.replace("9", "").isEmpty()) {
            return mask.length() + (mask.length() == 1 ? " digit" : " digits");
        }
        var legend = new ArrayList<String>();
        for (String meaning : List.of("9 is a digit", "A is a letter", "O is a letter or digit", "X is anything")) {
            if (mask.indexOf(meaning.charAt(0)) >= 0) {
                legend.add(meaning);
            }
        }
        return "text like " + mask + (legend.isEmpty() ? "" : " (" + String.join(", ", legend) + ")");
    }
}
