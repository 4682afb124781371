package org.inkfield.object;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers in a date's text, whether or not such a date exists. */
final class DateParts {
    private static final String ZONE = "(?:(?<zone>Z|UTC?|GMT|[ECMP][SD]T|CES?T|JST)"
            + "|(?:Z|UTC?|GMT)? ?(?<sign>[+-]|(?<=Z))(?<zoneHour>\\d\\d?)(?:[':]? ?(?<zoneMinute>\\d\\d))?)'?";
    private static final String MINUTES = "(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?";

    /** Acrobat Distiller 3 wrote the year 2000 as 19100. */
    private static final Pattern COMPACT = Pattern.compile("(?<year>191\\d\\d(?=\\d{10}(?!\\d))|\\d{4})"
            + "(?:(?<month>\\d\\d)(?:(?<day>\\d\\d)(?:[T ]?(?<hour>\\d\\d)(?:(?<minute>\\d\\d)"
            + "(?:(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?)?)?)?)? ?(?:" + ZONE + ")?");

    private static final Pattern TIME = Pattern.compile(
            "(?:T|(?<![\\w:+-]))(?<hour>\\d\\d?):" + MINUTES + " ?(?:(?<half>[AP])\\.?M\\.?)? ?(?:" + ZONE + ")?");
    private static final Pattern LAST_ZONE = Pattern.compile("(?: |(?<=\\d)(?=Z))" + ZONE + "$");
    private static final Pattern ISO_MONTH = Pattern.compile("\\d{4}-\\d\\d");

    private int year;
    private int month = 1;
    private int day = 1;
    private @Nullable Matcher time;
    private boolean hasHalf;
    private @Nullable Matcher zone;

    private DateParts() {}

    /** Returns null for text in no known form. */
    static @Nullable DateParts read(String raw) {
        String text = raw.replaceAll("[\\s\\p{Zs}\\x00]+", " ")
                .strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^D: ?", "");
        var date = new DateParts();
        Matcher compact = COMPACT.matcher(text);
        boolean isRead = (compact.matches() && !ISO_MONTH.matcher(text).matches())
                ? date.readCompact(compact)
                : date.readSeparated(text);
        return isRead ? date : null;
    }

    private boolean readCompact(Matcher parts) {
        year = number(parts, "year", 0);
        year = year > 9999 ? year - 19_000 + 1900 : year;
        month = number(parts, "month", 1);
        day = number(parts, "day", 1);
        time = parts;
        zone = parts;
        return true;
    }

    private boolean readSeparated(String text) {
        String rest = text.replaceFirst(" \\([A-Z ]+\\)$", "");
        Matcher clock = TIME.matcher(rest);
        if (clock.find()) {
            time = clock;
            zone = clock;
            hasHalf = clock.group("half") != null;
            rest = (rest.substring(0, clock.start()) + " " + rest.substring(clock.end())).strip();
        }
        Matcher last = LAST_ZONE.matcher(rest);
        if (last.find()) {
            zone = last;
            rest = rest.substring(0, last.start());
        }
        List<String> numbers = new ArrayList<>();
        int namedMonth = 0;
        for (String word : rest.replaceAll("(?<=\\d)(ST|ND|RD|TH)\\b", "").split("[ ,/.:-]+", -1)) {
            if (word.matches("\\d{1,4}")) {
                numbers.add(word);
            } else if (namedMonth == 0 && position(word, Month.values()) > 0) {
                namedMonth = position(word, Month.values());
            } else if (!word.isEmpty() && !word.equals("AT") && position(word, DayOfWeek.values()) == 0) {
                return false;
            }
        }
        return namedMonth > 0 ? readNamed(namedMonth, numbers) : readNumeric(numbers, rest.contains("."));
    }

    /** Returns which of the names the word abbreviates, counting from 1, or 0. */
    private static int position(String word, Enum<?>[] names) {
        for (int i = 0; word.length() >= 3 && i < names.length; i++) {
            if (names[i].name().startsWith(word)) {
                return i + 1;
            }
        }
        return 0;
    }

    private boolean readNamed(int namedMonth, List<String> numbers) {
        String named = Integer.toString(namedMonth);
        if (numbers.size() == 1) {
            return numbers.get(0).length() == 4 && set(numbers.get(0), named, "1");
        }
        int yearIndex = numbers.size() == 2 && numbers.get(0).length() == 4 ? 0 : 1;
        return numbers.size() == 2 && set(numbers.get(yearIndex), named, numbers.get(1 - yearIndex));
    }

    /** The producers that wrote slashes put the month first, and those that wrote points the day. */
    private boolean readNumeric(List<String> numbers, boolean hasPoints) {
        if (numbers.size() < 2 || numbers.size() > 3) {
            return false;
        }
        if (numbers.get(0).length() == 4) {
            return set(numbers.get(0), numbers.get(1), numbers.size() == 3 ? numbers.get(2) : "1");
        }
        int monthIndex = hasPoints ? 1 : 0;
        return numbers.size() == 3 && set(numbers.get(2), numbers.get(monthIndex), numbers.get(1 - monthIndex));
    }

    private boolean set(String yearText, String monthText, String dayText) {
        year = Integer.parseInt(yearText);
        if (yearText.length() == 2) {
            year += year < 70 ? 2000 : 1900;
        }
        month = Integer.parseInt(monthText);
        day = Integer.parseInt(dayText);
        return yearText.length() == 2 || yearText.length() == 4;
    }

    /** Throws {@link DateTimeException} where there is no such day or time. */
    LocalDateTime local() {
        if (time == null) {
            return LocalDateTime.of(year, month, day, 0, 0);
        }
        int hour = number(time, "hour", 0);
        if (hasHalf) {
            boolean isAfternoon = "P".equals(time.group("half"));
            if (hour > 12 && !isAfternoon) {
                throw new DateTimeException("No such morning hour");
            }
            hour = hour > 12 ? hour : hour % 12 + (isAfternoon ? 12 : 0);
        }
        String fraction = Objects.requireNonNullElse(time.group("fraction"), "");
        int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
        return LocalDateTime.of(year, month, day, hour, number(time, "minute", 0), number(time, "second", 0), nanos);
    }

    /** Throws {@link DateTimeException} where the offset is no time of day. */
    int offsetMinutes() {
        if (zone == null) {
            return 0;
        }
        if (zone.group("zone") != null) {
            return 60 * hoursOf(zone.group("zone"));
        }
        int minutes = LocalTime.of(number(zone, "zoneHour", 0), number(zone, "zoneMinute", 0))
                        .toSecondOfDay()
                / 60;
        String sign = Objects.requireNonNullElse(zone.group("sign"), "");
        return sign.isEmpty() ? 0 : sign.equals("-") ? -minutes : minutes;
    }

    /** The American names are those of RFC 822, 5.1. */
    private static int hoursOf(String name) {
        return switch (name) {
            case "EDT" -> -4;
            case "EST", "CDT" -> -5;
            case "CST", "MDT" -> -6;
            case "MST", "PDT" -> -7;
            case "PST" -> -8;
            case "CET" -> 1;
            case "CEST" -> 2;
            case "JST" -> 9;
            default -> 0;
        };
    }

    private static int number(Matcher parts, String group, int absent) {
        String digits = parts.group(group);
        return digits == null ? absent : Integer.parseInt(digits);
    }
}
