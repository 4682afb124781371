package org.inkfield.typeset;

import java.util.Locale;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;

/** What the user is told about characters that cannot be drawn. */
final class CharacterProblems {
    private CharacterProblems() {}

    static Warning control(char c) {
        return new Warning(
                Warning.Kind.CHARACTER,
                "",
                "The control character " + code(c) + " has no shape and is not drawn. Remove it if it is a mistake.");
    }

    static PdfException missing(int codePoint) {
        int type = Character.getType(codePoint);
        if (type == Character.SURROGATE) {
            return new PdfException(
                    PdfException.Kind.MISSING_GLYPH,
                    "The text holds " + code(codePoint) + ", which is half of a character.",
                    "Enter the character again; the text was probably cut in the middle of it.");
        }
        String name = type == Character.PRIVATE_USE ? "private use" : Character.getName(codePoint);
        return new PdfException(
                PdfException.Kind.MISSING_GLYPH,
                "No font has the character " + code(codePoint) + (name == null ? "" : " (" + name + ")") + ".",
                "Add a font that has it (--font FILE), or remove the character.");
    }

    private static String code(int codePoint) {
        return String.format(Locale.ROOT, "U+%04X", codePoint);
    }
}
