package org.inkfield.ui.fill.profile;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Optional;

/** Dates as people write them on forms. */
public final class Dates {
    private Dates() {}

    /** Returns the date in the locale's order, with two digits for the day and the month and four for the year. */
    public static String numeric(LocalDate date, Locale locale) {
        return DateTimeFormatter.ofPattern(pattern(locale), locale).format(date);
    }

    /** Reads three numbers in the locale's order, or with the year first. The year needs all four digits. */
    public static Optional<LocalDate> parse(String text, Locale locale) {
        String[] numbers = text.strip().split("\\D+", 0);
        if (numbers.length != 3) {
            return Optional.empty();
        }
        String order = numbers[0].length() == 4 ? "yMd" : pattern(locale).replaceAll("[^yMd]|(?<=(.))\\1", "");
        try {
            String year = numbers[order.indexOf('y')];
            int month = Integer.parseInt(numbers[order.indexOf('M')]);
            int day = Integer.parseInt(numbers[order.indexOf('d')]);
            return year.length() == 4
                    ? Optional.of(LocalDate.of(Integer.parseInt(year), month, day))
                    : Optional.empty();
        } catch (DateTimeException | NumberFormatException noDate) {
            return Optional.empty();
        }
    }

    static String pattern(Locale locale) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale)
                .replaceAll("y+", "yyyy")
                .replaceAll("M+", "MM")
                .replaceAll("d+", "dd")
                .replace("\u200F", "");
    }
}
