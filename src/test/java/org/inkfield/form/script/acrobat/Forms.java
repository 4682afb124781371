package org.inkfield.form.script.acrobat;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.inkfield.Pdf;
import org.inkfield.problem.Place;
import org.inkfield.testing.TestForm;

/** Spells scripts for a {@link TestForm}, whose first field is object 5. */
final class Forms {
    private Forms() {}

    static String action(String source) {
        return "<</S/JavaScript/JS<" + HexFormat.of().formatHex(source.getBytes(StandardCharsets.UTF_16)) + ">>>";
    }

    /** Takes pairs of a trigger and its script. */
    static String on(String... pairs) {
        StringBuilder entries = new StringBuilder("/AA<<");
        for (int i = 0; i < pairs.length; i += 2) {
            entries.append('/').append(pairs[i]).append(action(pairs[i + 1]));
        }
        return entries + ">>";
    }

    static String text(String name, String... pairs) {
        return "/FT/Tx/T(" + name + ")" + on(pairs);
    }

    static String button(String name, String action) {
        return "/FT/Btn/Ff 65536/T(" + name + ")/A" + action;
    }

    static String documentScript(String name, String source) {
        return "/Names<</JavaScript<</Names[(" + name + ")" + action(source) + "]>>>>";
    }

    static String value(Pdf pdf, String name) {
        return pdf.form().get(name).text();
    }

    /** Each warning's code and field. */
    static List<String> warnings(Pdf pdf) {
        return pdf.warnings().stream()
                .map(warning -> (warning.code() + " "
                                + warning.location().find(Place.Kind.FIELD).orElse(""))
                        .strip())
                .toList();
    }
}
