package org.inkfield.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the format that a call of a built-in format or keystroke function stands for. */
final class Formats {
    private static final List<String> DATES = List.of(
            "m/d",
            "m/d/yy",
            "mm/dd/yy",
            "mm/yy",
            "d-mmm",
            "d-mmm-yy",
            "dd-mmm-yy",
            "yy-mm-dd",
            "mmm-yy",
            "mmmm-yy",
            "mmm d, yyyy",
            "mmmm d, yyyy",
            "m/d/yy h:MM tt",
            "m/d/yy HH:MM");
    private static final List<String> TIMES = List.of("HH:MM", "h:MM tt", "HH:MM:ss", "h:MM:ss tt");

    static @Nullable Format of(@Nullable Call call) {
        if (call == null) {
            return null;
        }
        return switch (call.function()) {
            case "AFNumber_Format", "AFNumber_Keystroke" ->
                new NumberFormat(
                        call.integer(0), call.integer(1), call.integer(2), call.text(4), call.isTrue(5), false);
            case "AFPercent_Format", "AFPercent_Keystroke" ->
                new NumberFormat(call.integer(0), call.integer(1), 0, "%", call.isTrue(2), true);
            case "AFDate_Format", "AFDate_Keystroke" -> listed(DATES, call.text(0));
            case "AFTime_Format", "AFTime_Keystroke" -> listed(TIMES, call.text(0));
            case "AFDate_FormatEx", "AFDate_KeystrokeEx", "AFTime_FormatEx", "AFTime_KeystrokeEx" ->
                DateFormat.of(call.text(0));
            case "AFSpecial_Format", "AFSpecial_Keystroke" -> SpecialFormat.of(call.integer(0));
            case "AFSpecial_KeystrokeEx" -> call.text(0).isEmpty() ? null : new Mask(call.text(0));
            default -> null;
        };
    }

    /** The older functions take a number in a list, though some producers pass them a pattern. */
    private static @Nullable Format listed(List<String> patterns, String argument) {
        for (int i = 0; i < patterns.size(); i++) {
            if (argument.equals(Integer.toString(i))) {
                return DateFormat.of(patterns.get(i));
            }
        }
        return DateFormat.of(argument);
    }
}
