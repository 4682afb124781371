package org.inkfield.format;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;

/** The parts of a date and a time that have been read so far, by their pattern letters. */
final class Moment {
    private static final String LETTERS = "ymdHMs";
    private static final int UNKNOWN = -1;
    private static final int LEAP_YEAR = 2000;

    private final int[] parts = {UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN};

    /** Sets a part. As in Acrobat, a year of two digits lies between 1950 and 2049. */
    void set(char letter, String digits) {
        int value = Integer.parseInt(digits);
        boolean shortYear = letter == 'y' && digits.length() <= 2;
        set(letter, shortYear ? value + (value < 50 ? 2000 : 1900) : value);
    }

    void set(char letter, int value) {
        parts[LETTERS.indexOf(letter)] = value;
    }

    int get(char letter) {
        return parts[LETTERS.indexOf(letter)];
    }

    boolean has(char letter) {
        return get(letter) != UNKNOWN;
    }

    /** Moves the hour to the 24-hour clock, or returns false if it is not on the 12-hour one. */
    boolean setHalfOfDay(boolean afternoon) {
        int hour = get('H');
        set('H', hour % 12 + (afternoon ? 12 : 0));
        return hour >= 1 && hour <= 12;
    }

    boolean exists() {
        if (get('m') == 0 || get('m') > 12 || get('H') > 23 || get('M') > 59 || get('s') > 59) {
            return false;
        }
        int days = YearMonth.of(has('y') ? get('y') : LEAP_YEAR, Math.max(1, get('m')))
                .lengthOfMonth();
        return get('y') != 0 && get('d') != 0 && get('d') <= days;
    }

    /** Spells one run of a pattern letter. */
    String spell(String part) {
        int width = part.length();
        return switch (part.charAt(0)) {
            case 'y' -> width > 2 ? padded(get('y'), 4) : padded(get('y') % 100, 2);
            case 'm' -> width > 2 ? CalendarWords.english(Month.of(get('m')), width) : padded(get('m'), width);
            case 'd' -> width > 2 ? weekday(width) : padded(get('d'), width);
            case 'h' -> padded((get('H') + 11) % 12 + 1, width);
            case 't' -> (get('H') < 12 ? "am" : "pm").substring(0, Math.min(2, width));
            default -> padded(Math.max(0, get(part.charAt(0))), width);
        };
    }

    private String weekday(int width) {
        return has('y') && has('m') && has('d')
                ? CalendarWords.english(
                        LocalDate.of(get('y'), get('m'), get('d')).getDayOfWeek(), width)
                : "";
    }

    private static String padded(int value, int width) {
        String digits = Integer.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
