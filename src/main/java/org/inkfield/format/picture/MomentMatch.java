package org.inkfield.format.picture;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One attempt to read a text by a picture for dates and times. XFA 3.3, "Date Pictures" and "Time Pictures". */
final class MomentMatch {
    private static final String NUMBERS = "DJMEeYwWhkHKmSF";

    /** A year of two digits lies between 1930 and 2029. */
    private static final int CENTURY_SPLIT = 30;

    private static final int LEAP_YEAR = 2000;

    private final PictureLocale locale;
    private final String text;
    private final boolean leniently;
    private final Map<Character, Integer> parts = new HashMap<>();
    private @Nullable ZoneOffset zone;
    private int at;

    MomentMatch(PictureLocale locale, String text, boolean leniently) {
        this.locale = locale;
        this.text = text;
        this.leniently = leniently;
    }

    boolean reads(List<Symbol> symbols) {
        for (int i = 0; i < symbols.size() && at >= 0; i++) {
            Symbol symbol = symbols.get(i);
            List<String> words = MomentPattern.words(symbol, locale);
            if (!words.isEmpty()) {
                word(symbol, words);
            } else if (symbol.isOneOf(NUMBERS)) {
                boolean isSetOff = (i == 0 || !symbols.get(i - 1).isOneOf(NUMBERS))
                        && (i + 1 == symbols.size() || !symbols.get(i + 1).isOneOf(NUMBERS));
                number(symbol, isSetOff);
            } else if (symbol.isOneOf("Zz")) {
                zone();
            } else {
                at = symbol.skip(text, at);
            }
        }
        return at == text.length();
    }

    private void word(Symbol symbol, List<String> words) {
        int longest = -1;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.length() > longest && text.regionMatches(true, at, word, 0, word.length())) {
                longest = word.length();
                parts.put(symbol.letter(), symbol.isOneOf("ME") ? i + 1 : i);
            }
        }
        at = longest < 0 ? -1 : at + longest;
    }

    /** People leave out the zero in front of a day or month, which is readable wherever separators stand between. */
    private void number(Symbol symbol, boolean isSetOff) {
        int most = symbol.letter() == 'J' ? 3 : symbol.isOneOf("Eew") ? 1 : Math.max(2, symbol.width());
        int least = leniently && isSetOff && symbol.isOneOf("DMhkHK") ? 1 : symbol.width();
        int start = at;
        int value = 0;
        while (at < text.length() && at - start < most && Character.isDigit(text.charAt(at))) {
            value = value * 10 + Character.digit(text.charAt(at++), 10);
        }
        if (symbol.text().equals("YY")) {
            value += value < CENTURY_SPLIT ? 2000 : 1900;
        }
        Integer earlier = parts.put(symbol.letter(), value);
        at = at - start < least || (earlier != null && earlier != value) ? -1 : at;
    }

    private void zone() {
        boolean isNamed = text.startsWith("GMT", at) || text.startsWith("UTC", at);
        int start = isNamed ? at + 3 : at;
        int end = start;
        while (end < text.length() && "Z+-:0123456789".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        try {
            zone = end > start ? ZoneOffset.of(text.substring(start, end)) : isNamed ? ZoneOffset.UTC : null;
            at = end;
        } catch (DateTimeException impossible) {
            at = -1;
        }
    }

    /** Returns the canonical value, or null if there is no such day or time. */
    @Nullable
    String value(boolean hasDate, boolean hasTime) {
        try {
            int year = part('Y', LEAP_YEAR);
            LocalDate date = parts.containsKey('J')
                    ? LocalDate.ofYearDay(year, part('J', 1))
                    : LocalDate.of(year, part('M', 1), part('D', 1));
            int half = parts.containsKey('h') ? part('h', 0) % 12 : part('k', 0);
            int hour = part('H', parts.containsKey('K') ? part('K', 0) % 24 : half + 12 * part('A', 0));
            var time = LocalTime.of(hour, part('m', 0), part('S', 0), part('F', 0) * 1_000_000);
            for (Map.Entry<Character, Integer> part : parts.entrySet()) {
                if (MomentPattern.number(new Symbol(part.getKey(), ""), date, time) != part.getValue()) {
                    return null;
                }
            }
            String clock = new Canonical.Time(time, zone).toString();
            return year == 0 ? null : !hasTime ? date.toString() : hasDate ? date + "T" + clock : clock;
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    private int part(char letter, int otherwise) {
        return parts.getOrDefault(letter, otherwise);
    }
}
