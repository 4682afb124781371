package org.inkfield.script.formcalc;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.inkfield.format.picture.Canonical;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;
import org.jspecify.annotations.Nullable;

/**
 * Dates as days, of which 1 January 1900 is the first, and times as milliseconds, of which midnight in Greenwich is the
 * first. XFA 3.3, "Date And Time Built-in Functions".
 */
final class MomentFunctions {
    private static final long DAY_ZERO = LocalDate.of(1899, 12, 31).toEpochDay();
    private static final long LAST_DAY = LocalDate.of(9999, 12, 31).toEpochDay() - DAY_ZERO;
    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final List<String> STYLES = List.of("med", "short", "med", "long", "full");

    /** A picture's letters, in the order of a locale's dateTimeSymbols. */
    private static final String DATE_LETTERS = "GYMD     EJ Ww";

    private static final String TIME_LETTERS = "    KHMSF     AhkZz";

    private MomentFunctions() {}

    static Object call(String name, Operands given) {
        Clock clock = given.run().environment.clock();
        ZoneOffset here = OffsetDateTime.now(clock).getOffset();
        Category category = name.contains("date") ? Category.DATE : Category.TIME;
        return switch (name) {
            case "date" -> days(LocalDate.now(clock).toString());
            case "time" -> Math.floorMod(clock.millis(), MILLIS_PER_DAY) + 1;
            case "isodate2num" -> days(given.text(0));
            case "isotime2num" -> millis(given.text(0), here);
            case "date2num" -> days(picture(category, given).parseLeniently(given.text(0)));
            case "time2num" -> millis(picture(category, given).parseLeniently(given.text(0)), here);
            case "num2date" -> spelled(picture(category, given), day((long) given.number(0)));
            case "num2time" -> spelled(picture(category, given), time((long) given.number(0), here));
            case "num2gmtime" -> spelled(picture(category, given), time((long) given.number(0), ZoneOffset.UTC));
            case "datefmt", "timefmt" -> pattern(category, given);
            default -> localised(pattern(category, given), category, given.locale(1));
        };
    }

    private static Picture picture(Category category, Operands given) {
        PictureLocale locale = given.locale(2);
        return new Picture(given.text(1).isEmpty() ? locale.pattern(category, "") : given.text(1), category, locale);
    }

    private static String pattern(Category category, Operands given) {
        int style = given.integer(0);
        return given.locale(1).pattern(category, STYLES.get(style >= 0 && style < STYLES.size() ? style : 0));
    }

    private static String localised(String picture, Category category, PictureLocale locale) {
        String symbols = locale.words("dateTimeSymbols").get(0);
        var text = new StringBuilder();
        boolean isQuoted = false;
        for (int i = 0; i < picture.length(); i++) {
            char c = picture.charAt(i);
            isQuoted ^= c == '\'';
            int index =
                    isQuoted || c == ' ' ? -1 : (category == Category.DATE ? DATE_LETTERS : TIME_LETTERS).indexOf(c);
            text.append(index >= 0 && index < symbols.length() ? symbols.charAt(index) : c);
        }
        return text.toString();
    }

    private static long days(@Nullable String canonical) {
        LocalDate date = canonical == null ? null : Canonical.date(canonical);
        return date == null ? 0 : Math.max(0, date.toEpochDay() - DAY_ZERO);
    }

    private static long millis(@Nullable String canonical, ZoneOffset here) {
        Canonical.Time time = canonical == null ? null : Canonical.time(canonical);
        if (time == null) {
            return 0;
        }
        long offset = 1000L * (time.zone() != null ? time.zone() : here).getTotalSeconds();
        return Math.floorMod(time.local().toNanoOfDay() / 1_000_000 - offset, MILLIS_PER_DAY) + 1;
    }

    private static String day(long number) {
        return number < 1 || number > LAST_DAY
                ? ""
                : LocalDate.ofEpochDay(DAY_ZERO + number).toString();
    }

    private static String time(long number, ZoneOffset zone) {
        long millis = Math.floorMod(number - 1 + 1000L * zone.getTotalSeconds(), MILLIS_PER_DAY);
        return number < 1 ? "" : new Canonical.Time(LocalTime.ofNanoOfDay(millis * 1_000_000), zone).toString();
    }

    private static String spelled(Picture picture, String canonical) {
        String text = picture.format(canonical);
        return text == null ? "" : text;
    }
}
