package org.inkfield.compose.template;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads dates and times from text, where they can be read in only one way. */
final class Moments {
    private static final String TIME = "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?(?: ?(?:Z|[-+]\\d\\d:?\\d\\d))?";
    private static final Pattern TIME_ALONE = Pattern.compile(TIME);
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4})([-/.年]) ?(\\d\\d?)(?:\\2|月) ?(\\d{1,4})[.日]?(?:[T ](" + TIME + "))?");

    private Moments() {}

    static boolean looksLikeOne(String text) {
        String latin = Decimals.latin(text);
        return DATE.matcher(latin).matches() || TIME_ALONE.matcher(latin).matches();
    }

    /** A time is taken as it is written, whatever zone follows it. */
    static Temporal parse(String text) {
        String latin = Decimals.latin(text);
        try {
            if (TIME_ALONE.matcher(latin).matches()) {
                return time(latin);
            }
            Matcher date = DATE.matcher(latin);
            if (date.matches()
                    && (date.group(1).length() == 4) != (date.group(4).length() == 4)) {
                LocalDate day = day(date, text);
                return date.group(5) == null ? day : day.atTime(time(date.group(5)));
            }
        } catch (DateTimeException noSuchDay) {
            // The same refusal serves.
        }
        throw notADate(text);
    }

    static PdfException notADate(String text) {
        return Refusals.invalidValue(Message.of("template.not-a-date").with("value", text));
    }

    /** Wherever dates are written with points, the day comes before the month. */
    private static LocalDate day(Matcher date, String text) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        int third = Integer.parseInt(date.group(4));
        if (date.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        if (date.group(2).equals(".") || first > 12 || first == second) {
            return LocalDate.of(third, second, first);
        }
        LocalDate monthFirst = LocalDate.of(third, first, second);
        if (second <= 12) {
            throw Refusals.invalidValue(Message.of("template.ambiguous-date")
                    .with("value", text)
                    .with("one", LocalDate.of(third, second, first).toString())
                    .with("other", monthFirst.toString()));
        }
        return monthFirst;
    }

    private static LocalTime time(String text) {
        Matcher time = TIME_ALONE.matcher(text);
        if (!time.matches()) {
            throw notADate(text);
        }
        return LocalTime.of(
                Integer.parseInt(time.group(1)),
                Integer.parseInt(time.group(2)),
                time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    /** Returns a whole date and time, or refuses a value that lacks a part which the format shows. */
    static LocalDateTime complete(Temporal moment, ValueFormat format) {
        LocalDate day = moment.query(TemporalQueries.localDate());
        LocalTime time = moment.query(TemporalQueries.localTime());
        boolean isStyle = ValueFormat.STYLES.contains(format.detail());
        String letters =
                isStyle ? format.kind() == ValueFormat.Kind.DATE ? "d" : "H" : ValueFormat.letters(format.detail());
        if (day == null && letters.chars().anyMatch(c -> "GyUrQqMLwdEec".indexOf(c) >= 0)) {
            throw notADate(moment.toString());
        }
        if (time == null && letters.chars().anyMatch(c -> "aBhHkKms".indexOf(c) >= 0)) {
            throw Refusals.invalidValue(Message.of("template.no-time").with("value", moment.toString()));
        }
        return LocalDateTime.of(day == null ? LocalDate.EPOCH : day, time == null ? LocalTime.MIDNIGHT : time);
    }
}
