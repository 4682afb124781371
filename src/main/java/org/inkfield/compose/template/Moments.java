package org.inkfield.compose.template;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** Reads dates and times from text, where they can be read in only one way. */
final class Moments {
    private static final String TIME =
            "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?(?: ?([AaPp])[Mm])?(?: ?(?:Z|UTC|[-+]\\d\\d:?\\d\\d))?";
    private static final Pattern TIME_ALONE = Pattern.compile(TIME);
    private static final Pattern DATE =
            Pattern.compile("(\\d{1,4})([-/.年]) ?(\\d\\d?)(?:\\2|月) ?(\\d{1,4})[.日]?(?:(?:T|,? )(" + TIME + "))?");

    private Moments() {}

    static boolean looksLikeOne(String text) {
        String latin = Decimals.latin(text);
        return DATE.matcher(latin).matches() || TIME_ALONE.matcher(latin).matches();
    }

    /** Tells whether a text, such as 03/04/2026, is two different days. */
    static boolean isAmbiguous(String text) {
        Temporal dayFirst = read(text, Notation.DAY_FIRST);
        Temporal monthFirst = dayFirst == null ? null : read(text, Notation.MONTH_FIRST);
        return monthFirst != null && !monthFirst.equals(dayFirst);
    }

    /** Returns the only order in which a text is a date, or null. */
    static @Nullable Notation provenBy(String text) {
        boolean isDayFirst = read(text, Notation.DAY_FIRST) != null;
        boolean isMonthFirst = read(text, Notation.MONTH_FIRST) != null;
        return isDayFirst == isMonthFirst ? null : isDayFirst ? Notation.DAY_FIRST : Notation.MONTH_FIRST;
    }

    /**
     * Reads a date or a time, or refuses it.
     *
     * @param order decides an ambiguous text, which is refused without one
     */
    static Temporal parse(String text, @Nullable Notation order) {
        Temporal dayFirst = read(text, Notation.DAY_FIRST);
        Temporal monthFirst = read(text, Notation.MONTH_FIRST);
        if (order == null && dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            throw Refusals.invalidValue(Message.of("template.ambiguous-date")
                    .with("value", text)
                    .with("one", dayFirst.toString())
                    .with("other", monthFirst.toString()));
        }
        Temporal moment = dayFirst == null || order == Notation.MONTH_FIRST ? monthFirst : dayFirst;
        if (moment == null) {
            throw notADate(text);
        }
        return moment;
    }

    /** A time is taken as it is written, whatever zone follows it. */
    private static @Nullable Temporal read(String text, Notation order) {
        String latin = Decimals.latin(text);
        try {
            if (TIME_ALONE.matcher(latin).matches()) {
                return time(latin);
            }
            Matcher date = DATE.matcher(latin);
            if (!date.matches()
                    || (date.group(1).length() == 4) == (date.group(4).length() == 4)) {
                return null;
            }
            LocalDate day = day(date, order);
            return date.group(5) == null ? day : day.atTime(time(date.group(5)));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static PdfException notADate(String text) {
        return Refusals.invalidValue(Message.of("template.not-a-date").with("value", text));
    }

    /** Wherever dates are written with points, the day comes before the month. */
    private static LocalDate day(Matcher date, Notation order) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        int third = Integer.parseInt(date.group(4));
        if (date.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        return order == Notation.DAY_FIRST || date.group(2).equals(".")
                ? LocalDate.of(third, second, first)
                : LocalDate.of(third, first, second);
    }

    private static LocalTime time(String text) {
        Matcher time = TIME_ALONE.matcher(text);
        if (!time.matches()) {
            throw notADate(text);
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(hour) % 12
                    + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
        }
        return LocalTime.of(
                hour, Integer.parseInt(time.group(2)), time.group(3) == null ? 0 : Integer.parseInt(time.group(3)));
    }

    /** These are our time's Persian, Islamic and Buddhist years, which a format would convert a second time. */
    private static boolean isOfAnotherCalendar(int year) {
        return (year >= 1300 && year < 1480) || (year >= 2440 && year < 2650);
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
        if (day != null && isOfAnotherCalendar(day.getYear())) {
            throw Refusals.invalidValue(Message.of("template.other-calendar").with("value", day.toString()));
        }
        if (time == null && letters.chars().anyMatch(c -> "aBhHkKms".indexOf(c) >= 0)) {
            throw Refusals.invalidValue(Message.of("template.no-time").with("value", moment.toString()));
        }
        return LocalDateTime.of(day == null ? LocalDate.EPOCH : day, time == null ? LocalTime.MIDNIGHT : time);
    }
}
