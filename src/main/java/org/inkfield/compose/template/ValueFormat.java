package org.inkfield.compose.template;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.compose.model.Languages;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/**
 * What follows a tag's colon.
 *
 * @param detail a currency's code or column, or a date's style or pattern
 * @param decimals how many are shown, or -1 for the usual number
 * @param language the format's own language, or an empty string for the document's
 */
record ValueFormat(Kind kind, String detail, int decimals, String language) {
    enum Kind {
        NUMBER,
        PERCENT,
        CURRENCY,
        DATE,
        TIME,
        /** Digits and a point, for programs to read. */
        PLAIN
    }

    static final List<String> STYLES = List.of("full", "long", "medium", "short");

    private static final Pattern KIND = Pattern.compile("(?iU)\\s*(number|percent|currency|date|time|plain)(?!\\S)");
    private static final Pattern LANGUAGE = Pattern.compile("(?<!\\S)lang=(\\S+)$");
    private static final Pattern DECIMALS = Pattern.compile("(?<!\\S)[12]?[0-9]$");
    private static final Pattern CODE = Pattern.compile("[A-Z]{3}");

    /** Y and D are left out: they are the week's year and the year's day, and nearly always a slip for y and d. */
    private static final Pattern DATE_LETTERS = Pattern.compile("[GyUrQqMLwdEecaBhHkKms[^A-Za-z]]+");

    static boolean startsWithKind(String text, int at) {
        return KIND.matcher(text).region(at, text.length()).lookingAt();
    }

    static ValueFormat parse(String text) {
        Matcher word = KIND.matcher(text);
        if (!word.lookingAt()) {
            throw unknown(text);
        }
        Kind kind = Kind.valueOf(word.group(1).toUpperCase(Locale.ROOT));
        String rest = text.substring(word.end()).replaceAll("\\h", " ").strip();
        Matcher tag = LANGUAGE.matcher(rest);
        String language = tag.find() ? Languages.tag(tag.group(1)) : "";
        rest = language.isEmpty() ? rest : rest.substring(0, tag.start()).strip();
        if (kind == Kind.DATE || kind == Kind.TIME) {
            return new ValueFormat(
                    kind, rest.isEmpty() ? kind == Kind.DATE ? "medium" : "short" : style(rest), -1, language);
        }
        Matcher count = DECIMALS.matcher(rest);
        int decimals = count.find() ? Integer.parseInt(count.group()) : -1;
        rest = decimals < 0 ? rest : rest.substring(0, count.start()).strip();
        if (rest.isEmpty() == (kind == Kind.CURRENCY)) {
            throw unknown(text);
        }
        return new ValueFormat(kind, CODE.matcher(rest).matches() ? currency(rest) : rest, decimals, language);
    }

    private static String style(String text) {
        if (STYLES.contains(text.toLowerCase(Locale.ROOT))) {
            return text.toLowerCase(Locale.ROOT);
        }
        String letters = letters(text);
        boolean hasMinutesForMonth = letters.contains("m") && !letters.matches(".*[hHkKs].*");
        if (letters.contains("'")
                || hasMinutesForMonth
                || !DATE_LETTERS.matcher(letters).matches()) {
            throw Refusals.badData(Message.of("template.bad-date-pattern").with("pattern", text));
        }
        return text;
    }

    /** Returns a pattern without its quoted words. */
    static String letters(String pattern) {
        return pattern.replaceAll("'[^']*'", "");
    }

    /** Returns an ISO 4217 code in capitals, or refuses it. */
    static String currency(String text) {
        try {
            return java.util.Currency.getInstance(text.strip().toUpperCase(Locale.ROOT))
                    .getCurrencyCode();
        } catch (IllegalArgumentException e) {
            throw Refusals.invalidValue(Message.of("template.unknown-currency").with("value", text));
        }
    }

    /** Returns the column that holds the currency, or an empty string. */
    String column() {
        boolean isCode = detail.length() == 3 && CODE.matcher(detail).matches();
        return kind != Kind.CURRENCY || isCode ? "" : detail.replace("[", "").replace("]", "");
    }

    boolean takesMoment() {
        return kind == Kind.DATE || kind == Kind.TIME;
    }

    private static PdfException unknown(String text) {
        return Refusals.badData(Message.of("template.unknown-format").with("format", text.strip()));
    }
}
