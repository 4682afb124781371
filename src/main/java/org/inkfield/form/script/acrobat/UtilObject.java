package org.inkfield.form.script.acrobat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.inkfield.format.BuiltIns;
import org.inkfield.format.Printf;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's {@code util}. */
final class UtilObject implements HostObject {
    private static final int LONGEST_RESULT = 1 << 20;
    private static final int LONGEST_DATE = 1000;
    private static final List<String> NUMBERED =
            List.of("\\D:yyyymmddHHMMss", "yyyy.mm.dd HH:MM:ss", "m/d/yy h:MM:ss tt");

    private final Runner runner;

    UtilObject(Runner runner) {
        this.runner = runner;
    }

    @Override
    public Object get(String name) {
        HostFunction function = switch (name) {
            case "printf" -> this::printf;
            case "printd" -> arguments -> printDate(arguments.named("cFormat", "oDate", "bXFAPicture"));
            case "printx" -> arguments -> printMasked(arguments.named("cFormat", "cSource"));
            case "scand" -> arguments -> scan(arguments.named("cFormat", "cDate"));
            case "readFileIntoStream" -> runner.outside(name);
            case "crackURL", "spansToXML", "xmlToSpans", "streamFromString", "stringFromStream", "iconStreamFromIcon" ->
                DocObject.lacking("util." + name);
            default -> null;
        };
        return function == null ? Values.ABSENT : function;
    }

    private Object printf(Arguments arguments) {
        List<String> texts = new ArrayList<>();
        for (int i = 1; i < arguments.size(); i++) {
            texts.add(arguments.text(i));
            runner.sandbox().charge(texts.get(i - 1).length());
        }
        return Printf.print(arguments.text(0), texts, LONGEST_RESULT);
    }

    /** Acrobat reads an empty text as now, which is what lets an age be calculated before the date of birth is there. */
    private @Nullable Object scan(Arguments arguments) {
        if (arguments.get(1) instanceof ScriptObject date && date.isDate()) {
            return date;
        }
        String text = arguments.text(1, "");
        return text.isEmpty()
                ? runner.sandbox().date((double) System.currentTimeMillis())
                : scanDate(runner, pattern(arguments), text);
    }

    private static Object printMasked(Arguments arguments) {
        return BuiltIns.printMasked(FieldTexts.storable(arguments.text(0)), FieldTexts.storable(arguments.text(1, "")));
    }

    private static @Nullable Object printDate(Arguments arguments) {
        if (!(arguments.get(1) instanceof ScriptObject date) || !date.isDate() || Double.isNaN(Values.number(date))) {
            throw ScriptFailure.error("TypeError: util.printd needs a date.");
        }
        Instant instant = Instant.ofEpochMilli((long) arguments.number(1));
        LocalDateTime time = LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
        if (!arguments.flag(2, false)) {
            return BuiltIns.printDate(pattern(arguments), time);
        }
        var picture = new Picture(arguments.text(0), Category.DATE, PictureLocale.of(Map.of()));
        String printed = picture.category() == Category.DATE
                ? picture.format(time.toLocalDate().toString())
                : null;
        if (printed == null) {
            throw ScriptFailure.lacking("util.printd with this picture");
        }
        return printed;
    }

    private static String pattern(Arguments arguments) {
        int number = arguments.get(0) instanceof Double ? arguments.integer(0, 0) : -1;
        return number >= 0 && number < NUMBERED.size() ? NUMBERED.get(number) : FieldTexts.storable(arguments.text(0));
    }

    /** Returns a script's Date, or null. */
    static @Nullable Object scanDate(Runner runner, String pattern, String text) {
        ZoneId zone = ZoneId.systemDefault();
        LocalDateTime time = pattern.length() + text.length() > LONGEST_DATE
                ? null
                : BuiltIns.scanDate(pattern, text, LocalDate.now(zone));
        return time == null
                ? null
                : runner.sandbox().date((double) time.atZone(zone).toInstant().toEpochMilli());
    }
}
