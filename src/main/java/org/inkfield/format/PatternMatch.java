package org.inkfield.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a lower-case date or time that follows a pattern to the letter, leading zeros aside. */
final class PatternMatch {
    private final String text;
    private final Moment moment = new Moment();
    private int at;

    private PatternMatch(String text) {
        this.text = text;
    }

    static @Nullable Moment read(String text, DateFormat format) {
        var match = new PatternMatch(text);
        List<String> parts = format.parts();
        for (int i = 0; i < parts.size(); i++) {
            boolean adjoins =
                    (i > 0 && isNumber(parts.get(i - 1))) || (i + 1 < parts.size() && isNumber(parts.get(i + 1)));
            if (!match.part(parts.get(i), adjoins)) {
                return null;
            }
        }
        return match.at == text.length() ? match.moment : null;
    }

    private static boolean isNumber(String part) {
        return part.charAt(0) != '\\' && part.charAt(0) != 't' && !part.startsWith("mmm") && !part.startsWith("ddd");
    }

    private boolean part(String part, boolean adjoinsNumber) {
        char letter = part.charAt(0);
        if (letter == '\\') {
            return text.regionMatches(true, at++, part, 1, 1);
        }
        if (isNumber(part)) {
            int most = letter == 'y' && part.length() > 2 ? 4 : 2;
            boolean exactWidth =
                    letter == 'y' || letter == 'M' || letter == 's' || (adjoinsNumber && part.length() > 1);
            return number(letter == 'h' ? 'H' : letter, exactWidth ? most : 1, most);
        }
        int start = at;
        while (at < text.length() && Character.isLetter(text.charAt(at))) {
            at++;
        }
        String word = text.substring(start, at);
        if (letter == 'm') {
            moment.set('m', CalendarWords.month(word));
            return true;
        }
        if (letter == 'd') {
            return CalendarWords.isFiller(word);
        }
        return List.of("am", "pm", "a", "p").contains(word) && moment.setHalfOfDay(word.startsWith("p"));
    }

    private boolean number(char letter, int fewest, int most) {
        int start = at;
        while (at < text.length() && at - start < most && Character.isDigit(text.charAt(at))) {
            at++;
        }
        if (at - start < fewest) {
            return false;
        }
        moment.set(letter, text.substring(start, at));
        return true;
    }
}
