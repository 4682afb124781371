package org.inkfield.form.stored;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Compares the text of glyphs with a value, leaving aside what only layout and fonts change. */
public final class Wording {
    /** From here on, scripts may show their letters in another order than they are typed. */
    private static final int FIRST_REORDERED = 0x590;

    private static final int LAST_REORDERED = 0x1CFF;

    /** A value's last characters, which a format that masks the rest leaves to be seen. */
    private static final int LEAST_UNMASKED = 3;

    /** So many digits may be a date or an identifier, which a format rearranges or masks. */
    private static final int SHORTEST_CODE = 6;

    private Wording() {}

    /** Returns the characters that have ink, with ligatures and presentation forms spelled out. */
    static String letters(String text) {
        boolean isPlain = true;
        for (int i = 0; i < text.length(); i++) {
            isPlain &= text.charAt(i) < 0x80;
        }
        var letters = new StringBuilder();
        for (char c : (isPlain ? text : Normalizer.normalize(text, Normalizer.Form.NFKD)).toCharArray()) {
            boolean isSelector = c >= 0xFE00 && c <= 0xFE0F;
            if (!Character.isSpaceChar(c)
                    && !Character.isISOControl(c)
                    && Character.getType(c) != Character.FORMAT
                    && !isSelector) {
                // The standard encoding has curly quotes, and many fonts one glyph for hyphen and minus.
                letters.append(
                        switch (c) {
                            case '\u2018', '\u2019', '`' -> '\'';
                            case '\u2010', '\u2212' -> '-';
                            default -> c;
                        });
            }
        }
        return letters.toString();
    }

    static boolean isPrivate(String text) {
        return !text.isEmpty() && Character.getType(text.codePointAt(0)) == Character.PRIVATE_USE;
    }

    public static boolean says(String drawn, String wanted) {
        String shown = letters(drawn);
        String value = letters(wanted);
        return shown.equals(value)
                || (mayReorder(value)
                        && Arrays.equals(unordered(shown), unordered(value))
                        && hasNumbersOf(shown, wanted));
    }

    /** Returns whether the glyphs are what is left of a text that its box cuts off. */
    static boolean saysPart(String drawn, String wanted) {
        String shown = letters(drawn);
        String value = letters(wanted);
        if (!mayReorder(value)) {
            return value.contains(shown);
        }
        int[] available = unordered(value);
        int at = 0;
        for (int letter : unordered(shown)) {
            while (at < available.length && available[at] < letter) {
                at++;
            }
            if (at == available.length || available[at++] != letter) {
                return false;
            }
        }
        return true;
    }

    /** Returns the first and last of the pieces that together say a text, or nothing. A comb's cells are no labels. */
    static int[] find(List<String> pieces, String wanted) {
        boolean areCells = pieces.size() > 2;
        for (String piece : pieces) {
            areCells &= letters(piece).length() <= 1;
        }
        int length = letters(wanted).length();
        for (int first = 0; first < pieces.size(); first++) {
            var run = new StringBuilder();
            for (int last = first; last < pieces.size() && run.length() < length; last++) {
                run.append(letters(pieces.get(last)));
                boolean isAll = first == 0 && last == pieces.size() - 1;
                if ((isAll || !areCells) && run.length() == length && says(run.toString(), wanted)) {
                    return new int[] {first, last};
                }
            }
        }
        return new int[0];
    }

    /** Returns whether some format could have made the drawn text of a raw value. */
    static boolean mayBeFormatOf(String drawn, String raw) {
        String shown = letters(drawn).toLowerCase(Locale.ROOT);
        BigDecimal number = number(raw);
        // A format may give a word for a number.
        if (number != null && (digits(shown).isEmpty() || isRounded(drawn, number.abs()))) {
            return true;
        }
        if (number != null && (raw.indexOf('.') >= 0 || hasCents(drawn) || raw.length() < SHORTEST_CODE)) {
            return false;
        }
        // Formats add words and signs, but no numbers.
        String digits = digits(raw);
        for (String run : drawn.split("\\P{Nd}+", -1)) {
            if (!digits.contains(digits(run).replaceFirst("^0+", ""))) {
                return false;
            }
        }
        // They may mask digits or name a month, but they keep words.
        String bare = shown.replaceAll("[^\\p{L}\\p{N}]", "");
        boolean showsSome = false;
        for (String word : raw.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+", -1)) {
            String part = letters(word.replaceFirst("^0+(?=.)", ""));
            boolean shows = bare.contains(part.substring(Math.max(0, part.length() - LEAST_UNMASKED)));
            if (!shows && digits.isEmpty()) {
                return false;
            }
            showsSome |= shows && !part.isEmpty();
        }
        return showsSome;
    }

    static boolean isZero(String raw) {
        BigDecimal number = number(raw);
        return number != null && number.signum() == 0;
    }

    /** The digits after the last separator may be decimals or the end of the whole number. */
    private static boolean isRounded(String drawn, BigDecimal number) {
        var whole = new BigDecimal(digits(drawn));
        String[] groups = drawn.replaceAll("^[^\\p{Nd}.,]+|\\P{Nd}+$", "").split("\\P{Nd}+", -1);
        int last = groups.length > 1 ? groups[groups.length - 1].length() : 0;
        for (int decimals : new int[] {last, hasCents(drawn) ? last : 0}) {
            BigDecimal shown = whole.movePointLeft(decimals);
            for (BigDecimal meant : List.of(number, drawn.contains("%") ? number.movePointRight(2) : number)) {
                if (shown.subtract(meant).abs().compareTo(shown.ulp()) < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean hasCents(String drawn) {
        return drawn.matches("[^.]*\\d\\.\\d\\d?\\D*|[^,]*\\d,\\d\\d?\\D*");
    }

    private static @Nullable BigDecimal number(String raw) {
        return raw.matches("-?(0|[1-9]\\d{0,40})(\\.\\d{1,40})?") ? new BigDecimal(raw) : null;
    }

    private static String digits(String text) {
        var digits = new StringBuilder();
        text.codePoints().filter(Character::isDigit).forEach(c -> digits.append(Character.digit(c, 10)));
        return digits.toString();
    }

    /** A number reads from the left in every script. */
    private static boolean hasNumbersOf(String shown, String wanted) {
        return Arrays.stream(wanted.split("\\P{Nd}+")).allMatch(number -> shown.contains(letters(number)));
    }

    static boolean mayReorder(String letters) {
        for (int i = 0; i < letters.length(); i++) {
            if (letters.charAt(i) >= FIRST_REORDERED && letters.charAt(i) <= LAST_REORDERED) {
                return true;
            }
        }
        return false;
    }

    /** Right-to-left text shows a bracket as its opposite. */
    private static int[] unordered(String letters) {
        return letters.codePoints()
                .map(c -> Character.isMirrored(c) ? '(' : c)
                .sorted()
                .toArray();
    }
}
