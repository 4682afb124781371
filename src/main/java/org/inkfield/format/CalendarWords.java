package org.inkfield.format;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** The names of months and weekdays: written in English as Acrobat does, and read in several languages. */
final class CalendarWords {
    private static final List<String> LANGUAGES = List.of("de", "fr", "es", "it", "pt", "nl");
    private static final List<String> FILLERS =
            List.of("st", "nd", "rd", "th", "er", "of", "the", "de", "at", "t", "z", "年", "月", "日", "년", "월", "일");

    /** Returns the name in full for a width of four, and otherwise its first three letters. */
    static String english(Enum<?> monthOrDay, int width) {
        String name = monthOrDay.name();
        return name.charAt(0) + name.substring(1, width > 3 ? name.length() : 3).toLowerCase(Locale.ROOT);
    }

    /** Returns the month that a lower-case name or abbreviation stands for, or 0. */
    static int month(String word) {
        if (word.length() < 3) {
            return 0;
        }
        for (Month month : Month.values()) {
            if (begins(month.name(), word)) {
                return month.getValue();
            }
        }
        int found = 0;
        for (String language : LANGUAGES) {
            for (Month month : Month.values()) {
                if (begins(month.getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language)), word)) {
                    if (found != 0 && found != month.getValue()) {
                        return 0;
                    }
                    found = month.getValue();
                }
            }
        }
        return found;
    }

    /** Tells whether a lower-case word adds nothing to a date: a weekday, an ordinal's ending or a unit. */
    static boolean isFiller(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 3 && begins(day.name(), word)) {
                return true;
            }
        }
        return FILLERS.contains(word);
    }

    private static boolean begins(String name, String word) {
        return name.regionMatches(true, 0, word, 0, word.length());
    }
}
