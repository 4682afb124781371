package org.inkfield.form.script.acrobat;

import java.util.Map;
import org.inkfield.script.HostObject;
import org.inkfield.script.Values;

/** Acrobat's objects that only name values, such as {@code display.hidden}. */
final class Constants {
    static final Map<String, String> BORDERS =
            Map.of("s", "solid", "d", "dashed", "b", "beveled", "i", "inset", "u", "underline");

    private static final Map<String, HostObject> ALL = Map.of(
            "display", of(Map.of("visible", 0, "hidden", 1, "noPrint", 2, "noView", 3)),
            "border", of(BORDERS),
            "highlight", of(Map.of("n", "none", "i", "invert", "p", "push", "o", "outline")),
            "style",
                    of(Map.of(
                            "ch", "check", "cr", "cross", "di", "diamond", "ci", "circle", "st", "star", "sq",
                            "square")),
            "cursor", of(Map.of("visible", 0, "hidden", 1, "delay", 2)),
            "font",
                    of(Map.of(
                            "Helv",
                            "Helvetica",
                            "HelvB",
                            "Helvetica-Bold",
                            "HelvI",
                            "Helvetica-Oblique",
                            "Times",
                            "Times-Roman",
                            "TimesB",
                            "Times-Bold",
                            "TimesI",
                            "Times-Italic",
                            "Cour",
                            "Courier",
                            "CourB",
                            "Courier-Bold",
                            "Symbol",
                            "Symbol",
                            "ZapfD",
                            "ZapfDingbats")),
            "zoomtype",
                    of(Map.of(
                            "none",
                            "NoVary",
                            "fitP",
                            "FitPage",
                            "fitW",
                            "FitWidth",
                            "fitH",
                            "FitHeight",
                            "fitV",
                            "FitVisibleWidth",
                            "pref",
                            "Preferred",
                            "refW",
                            "ReflowWidth")));

    private Constants() {}

    static Object named(String name) {
        HostObject constants = ALL.get(name);
        return constants != null ? constants : Values.ABSENT;
    }

    /** The print dialog decides, so the settings are only there to be set, and every constant among them is 0. */
    static Map<String, Object> printParameters() {
        HostObject group = name -> 0;
        HostObject groups = name -> group;
        return Map.of("constants", groups, "flags", 0);
    }

    private static HostObject of(Map<String, ?> values) {
        return name -> values.containsKey(name) ? values.get(name) : Values.ABSENT;
    }
}
