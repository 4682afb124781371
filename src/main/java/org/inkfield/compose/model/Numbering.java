package org.inkfield.compose.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/**
 * How nested lists count. Each level is given as its first marker, such as {@code 1.1} or {@code (a)}; the last serves
 * all deeper ones.
 */
public record Numbering(List<String> levels) {
    private static final String CLAUSES = "1., 1.1, 1.1.1, (a), (i)";
    private static final String LETTERS = "aAiI";
    private static final int LONGEST = 40;
    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final List<String> ROMAN =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");

    /** Reads markers between commas, or the word {@code clauses}. */
    public static Numbering parse(String text) {
        List<String> levels = Arrays.stream((text.strip().equals("clauses") ? CLAUSES : text).split("[,،、]", -1))
                .map(String::strip)
                .toList();
        for (String level : levels) {
            if (level.length() > LONGEST || counter(level) < 0) {
                throw Refusals.invalidValue(Message.of("compose.bad-numbering").with("value", level));
            }
        }
        return new Numbering(levels);
    }

    /** Returns where a level's own number stands: at its last digit one, or else at a letter that stands alone. */
    private static int counter(String level) {
        int letter = -1;
        for (int i = level.length() - 1; i >= 0; i--) {
            if (isOne(level.charAt(i))) {
                return i;
            }
            boolean isAlone = (i == 0 || !Character.isLetter(level.charAt(i - 1)))
                    && (i + 1 == level.length() || !Character.isLetter(level.charAt(i + 1)));
            letter = letter < 0 && isAlone && LETTERS.indexOf(level.charAt(i)) >= 0 ? i : letter;
        }
        return letter;
    }

    private static boolean isOne(char c) {
        return Character.isDigit(c) && Character.digit(c, 10) == 1;
    }

    private String level(int depth) {
        return levels.get(Math.min(depth, levels.size() - 1));
    }

    /** Returns the marker of an item, given the numbers of the items around it and then its own. */
    public String marker(List<Long> numbers) {
        int depth = numbers.size() - 1;
        String level = level(depth);
        var marker = new StringBuilder(level);
        int own = counter(level);
        for (int i = own; i >= 0 && depth >= 0; i--) {
            if (i == own || isOne(level.charAt(i))) {
                marker.replace(i, i + 1, written(numbers.get(depth--), level.charAt(i)));
            }
        }
        return marker.toString();
    }

    /** Returns the name of a level's kind of numbers. ISO 32000-2, 14.8.5.5. */
    public String kind(int depth) {
        return switch (level(depth).charAt(counter(level(depth)))) {
            case 'a' -> "LowerAlpha";
            case 'A' -> "UpperAlpha";
            case 'i' -> "LowerRoman";
            case 'I' -> "UpperRoman";
            default -> "Decimal";
        };
    }

    private static String written(long number, char first) {
        var text = new StringBuilder();
        if (isOne(first) || number < 1 || number >= 4000) {
            char one = isOne(first) ? first : '1';
            Long.toString(number).chars().forEach(digit -> text.append((char) (one + digit - '1')));
        } else if (first == 'a' || first == 'A') {
            for (long left = number; left > 0; left = (left - 1) / 26) {
                text.insert(0, (char) ('a' + (left - 1) % 26));
            }
        } else {
            int left = (int) number;
            for (int i = 0; i < ROMAN_VALUES.length; i++) {
                text.append(ROMAN.get(i).repeat(left / ROMAN_VALUES[i]));
                left %= ROMAN_VALUES[i];
            }
        }
        return Character.isUpperCase(first) ? text.toString().toUpperCase(Locale.ROOT) : text.toString();
    }
}
