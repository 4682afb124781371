package org.inkfield.format.picture;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A locale's words, marks and patterns: those that the form brings, and otherwise ICU's. Entries have the names that
 * they have in a locale set, as in {@code month.abbr} and {@code datePattern.short}. Any thread may use it. XFA 3.3,
 * "Locale Set Specification".
 */
public final class PictureLocale {
    private static final String DEFAULT = "en_US";
    private static final int MOST_KEPT = 64;

    /** The specification's default locale, which also spares most forms the loading of ICU. */
    private static final Map<String, List<String>> AMERICAN = Map.ofEntries(
            entry("month", "January|February|March|April|May|June|July|August|September|October|November|December"),
            entry("month.abbr", "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"),
            entry("day", "Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday"),
            entry("day.abbr", "Sun|Mon|Tue|Wed|Thu|Fri|Sat"),
            entry("meridiem", "AM|PM"),
            entry("era", "BC|AD"),
            entry("datePattern.full", "EEEE, MMMM D, YYYY"),
            entry("datePattern.long", "MMMM D, YYYY"),
            entry("datePattern.med", "MMM D, YYYY"),
            entry("datePattern.short", "M/D/YY"),
            entry("timePattern.full", "h:MM:SS A Z"),
            entry("timePattern.long", "h:MM:SS A Z"),
            entry("timePattern.med", "h:MM:SS A"),
            entry("timePattern.short", "h:MM A"),
            entry("dateTimeSymbols", "GyMdkHmsSEDFwWahKzZ"),
            entry("numberPattern.numeric", "z,zz9.zzz"),
            Map.entry("numberPattern.currency", List.of("$z,zz9.99|($z,zz9.99)")),
            entry("numberPattern.percent", "z,zz9%"),
            entry("numberSymbol.decimal", "."),
            entry("numberSymbol.grouping", ","),
            entry("numberSymbol.percent", "%"),
            entry("numberSymbol.minus", "-"),
            entry("numberSymbol.zero", "0"),
            entry("currencySymbol.symbol", "$"));

    private final String name;
    private final Map<String, Map<String, List<String>>> localeSet;
    private final Map<String, PictureLocale> others;
    private volatile @Nullable Map<String, List<String>> standard;

    private PictureLocale(
            String name, Map<String, Map<String, List<String>>> localeSet, Map<String, PictureLocale> others) {
        this.name = name;
        this.localeSet = localeSet;
        this.others = others;
    }

    private static Map.Entry<String, List<String>> entry(String key, String words) {
        return Map.entry(key, List.of(words.split("\\|", -1)));
    }

    /** Returns the default locale of a form that has these locales, by name, from which the others are reached. */
    public static PictureLocale of(Map<String, Map<String, List<String>>> localeSet) {
        return new PictureLocale(DEFAULT, localeSet, new ConcurrentHashMap<>());
    }

    /** Returns the same form's locale of a name. No result depends on the machine, so the ambient one is the default. */
    public PictureLocale other(String wanted) {
        if (wanted.isEmpty() || wanted.equals(name)) {
            return this;
        }
        String key = wanted.equals("ambient") || wanted.length() > 32 ? DEFAULT : wanted.replace('-', '_');
        PictureLocale other = others.get(key);
        if (other == null) {
            other = new PictureLocale(key, localeSet, others);
            if (others.size() < MOST_KEPT) {
                others.put(key, other);
            }
        }
        return other;
    }

    public String name() {
        return name;
    }

    /** Returns an entry, which has as many words as the calendar needs. */
    public List<String> words(String key) {
        List<String> american = AMERICAN.getOrDefault(key, List.of(""));
        List<String> own = localeSet.getOrDefault(name, Map.of()).get(key);
        if (own != null && own.size() == american.size()) {
            return own;
        }
        Map<String, List<String>> known = standard;
        if (known == null) {
            known = name.equals(DEFAULT) || name.equals("en") ? AMERICAN : IcuLocale.entries(name);
            standard = known;
        }
        List<String> words = known.getOrDefault(key, american);
        return words.size() == american.size() ? words : american;
    }

    /** Returns the mark called decimal, grouping, percent, minus, zero or currency. */
    public String symbol(String mark) {
        return words(mark.equals("currency") ? "currencySymbol.symbol" : "numberSymbol." + mark)
                .get(0);
    }

    /** Returns ASCII digits in the locale's own. */
    String digits(String ascii) {
        String zero = symbol("zero");
        if (zero.length() != 1 || zero.equals("0") || Character.digit(zero.charAt(0), 10) != 0) {
            return ascii;
        }
        char[] digits = ascii.toCharArray();
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (char) (zero.charAt(0) + digits[i] - '0');
        }
        return new String(digits);
    }

    /** Returns the picture that a style such as short or currency names. Any other style is the default one. */
    public String pattern(Category category, String style) {
        String length = List.of("short", "long", "full").contains(style) ? style : "med";
        return switch (category) {
            case DATE -> words("datePattern." + length).get(0);
            case TIME -> words("timePattern." + length).get(0);
            case NUM -> numberPattern(style);
            default -> "";
        };
    }

    /** Where a locale has a second pattern, for negative numbers, that one serves both. */
    private String numberPattern(String style) {
        String kind = style.equals("currency") || style.equals("percent") ? style : "numeric";
        String both = words("numberPattern." + kind).get(0);
        String pattern = both.substring(both.indexOf('|') + 1);
        int radix = pattern.indexOf('.');
        return style.equals("integer") && radix > 0 ? pattern.substring(0, radix) : pattern;
    }
}
