package org.inkfield.data.excel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One section of a number format.
 *
 * @param parts its codes in lower case, and its literal texts each behind a quote
 * @param condition the numbers that it is for, where it says so
 * @param locale the language of its month names
 */
record FormatSection(List<String> parts, @Nullable Predicate<BigDecimal> condition, Locale locale) {
    private static final Pattern PART = Pattern.compile(
            "(?i)\"([^\"]*)\"?|\\\\(.)|(_.|\\*.)|\\[([^\\]]*)]|(general|am/pm|a/p|e[+-]|y+|m+|d+|h+|s+|[0#?.,%/@;])|(.)");
    private static final Pattern CONDITION = Pattern.compile("([<>=]{1,2})\\s*(-?\\d{1,20}(?:\\.\\d+)?)");
    private static final Pattern LOCALE_ID = Pattern.compile("\\p{XDigit}*(\\p{XDigit}{2})");

    /** Languages by the low byte of their Windows identifier. */
    private static final List<String> LANGUAGES = List.of(
            "en", "ar", "bg", "ca", "zh", "cs", "da", "de", "el", "en", "es", "fi", "fr", "he", "hu", "is", "it", "ja",
            "ko", "nl", "no", "pl", "pt", "rm", "ro", "ru", "hr", "sk", "sq", "sv", "th", "tr");

    /** Returns the sections for numbers, of which there is at least one. */
    static List<FormatSection> parse(String code) {
        var sections = new ArrayList<FormatSection>();
        var parts = new ArrayList<String>();
        Predicate<BigDecimal> condition = null;
        Locale locale = Locale.ENGLISH;
        for (Matcher part = PART.matcher(code); part.find(); ) {
            String bracket = part.group(4);
            if (part.group().equals(";")) {
                sections.add(new FormatSection(parts, condition, locale));
                parts = new ArrayList<>();
                condition = null;
            } else if (part.group(5) != null) {
                parts.add(part.group().toLowerCase(Locale.ROOT));
            } else if (bracket != null && bracket.startsWith("$")) {
                int dash = (bracket + "-").indexOf('-');
                parts.add('"' + bracket.substring(1, dash));
                locale = locale(bracket.substring(Math.min(dash + 1, bracket.length())));
            } else if (bracket != null && bracket.matches("(?i)h+|m+|s+")) {
                parts.add("[" + bracket.toLowerCase(Locale.ROOT));
            } else if (bracket != null) {
                condition = condition != null ? condition : condition(bracket);
            } else if (part.group(3) == null) {
                parts.add('"'
                        + Objects.requireNonNullElse(
                                part.group(1), Objects.requireNonNullElse(part.group(2), part.group())));
            }
        }
        if (sections.isEmpty() || !parts.contains("@")) {
            sections.add(new FormatSection(parts, condition, locale));
        }
        return sections;
    }

    private static Locale locale(String identifier) {
        Matcher number = LOCALE_ID.matcher(identifier);
        if (number.matches()) {
            int language = Integer.parseInt(number.group(1), 16);
            return Locale.forLanguageTag(LANGUAGES.get(language < LANGUAGES.size() ? language : 0));
        }
        Locale tagged = Locale.forLanguageTag(identifier);
        return tagged.getLanguage().isEmpty() ? Locale.ENGLISH : tagged;
    }

    private static @Nullable Predicate<BigDecimal> condition(String bracket) {
        Matcher condition = CONDITION.matcher(bracket);
        if (!condition.matches()) {
            return null;
        }
        String signs = condition.group(1);
        var bound = new BigDecimal(condition.group(2));
        return value -> signs.indexOf("<=>".charAt(Integer.signum(value.compareTo(bound)) + 1)) >= 0;
    }

    boolean isDate() {
        return parts.stream().anyMatch(part -> "ymdhs[".indexOf(part.charAt(0)) >= 0);
    }

    /** Returns a literal's text, or a code's own character where it means nothing else. */
    static String literal(String part) {
        return part.startsWith("\"") ? part.substring(1) : part;
    }
}
