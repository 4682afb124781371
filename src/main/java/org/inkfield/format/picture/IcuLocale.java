package org.inkfield.format.picture;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateFormatSymbols;
import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** ICU's data for a locale that a form names without describing it, in the terms of a locale set. */
final class IcuLocale {
    private static final List<String> LENGTHS = List.of("full", "long", "med", "short");

    private static final Set<String> KNOWN =
            Arrays.stream(ULocale.getAvailableLocales()).map(ULocale::getName).collect(Collectors.toSet());

    /** Reading a locale is slow, and a script may name one in every turn of a loop. */
    private static final Map<ULocale, Map<String, List<String>>> READ = new ConcurrentHashMap<>();

    private IcuLocale() {}

    /** Returns nothing for a language that ICU does not know, where it would answer in the machine's. */
    static Map<String, List<String>> entries(String name) {
        if (KNOWN.contains(name)) {
            return READ.computeIfAbsent(new ULocale(name), IcuLocale::entries);
        }
        String[] parts = name.split("_", -1);
        if (parts.length == 2 && parts[0].equals("zh") && parts[1].length() == 2) {
            return entries((parts[1].equals("CN") || parts[1].equals("SG") ? "zh_Hans_" : "zh_Hant_") + parts[1]);
        }
        return parts.length > 1 ? entries(name.substring(0, name.lastIndexOf('_'))) : Map.of();
    }

    private static Map<String, List<String>> entries(ULocale locale) {
        Map<String, List<String>> entries = new HashMap<>();
        var calendar = new GregorianCalendar(locale);
        var words = new DateFormatSymbols(calendar, locale);
        entries.put("month", List.of(words.getMonths()));
        entries.put("month.abbr", List.of(words.getShortMonths()));
        entries.put("day", List.of(words.getWeekdays()).subList(1, 8));
        entries.put("day.abbr", List.of(words.getShortWeekdays()).subList(1, 8));
        entries.put("meridiem", List.of(words.getAmPmStrings()));
        entries.put("era", List.of(words.getEras()));
        for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
            String length = LENGTHS.get(style);
            entries.put("datePattern." + length, picture(DateFormat.getDateInstance(calendar, style, locale)));
            entries.put("timePattern." + length, picture(DateFormat.getTimeInstance(calendar, style, locale)));
        }
        var marks = new DecimalFormatSymbols(locale);
        entries.put("numberSymbol.decimal", List.of(marks.getDecimalSeparatorString()));
        entries.put("numberSymbol.grouping", List.of(plainSpaces(marks.getGroupingSeparatorString())));
        entries.put("numberSymbol.percent", List.of(String.valueOf(marks.getPercent())));
        entries.put("currencySymbol.symbol", List.of(marks.getCurrencySymbol()));
        entries.put("numberPattern.numeric", picture(NumberFormat.getNumberInstance(locale)));
        entries.put("numberPattern.currency", picture(NumberFormat.getCurrencyInstance(locale)));
        entries.put("numberPattern.percent", picture(NumberFormat.getPercentInstance(locale)));
        return entries;
    }

    private static List<String> picture(DateFormat format) {
        var picture = new StringBuilder();
        for (Symbol symbol : Symbol.all(format instanceof SimpleDateFormat simple ? simple.toPattern() : "")) {
            int width = symbol.width();
            picture.append(
                    switch (symbol.letter()) {
                        case 'y' -> width == 2 ? "YY" : "YYYY";
                        case 'd' -> "D".repeat(width);
                        case 'L', 'm' -> "M".repeat(width);
                        case 'E', 'c' -> width < 4 ? "EEE" : "EEEE";
                        case 's' -> "S".repeat(width);
                        case 'K' -> "k".repeat(width);
                        case 'k' -> "K".repeat(width);
                        case 'a', 'B' -> "A";
                        case 'z', 'v' -> "Z";
                        case Symbol.QUOTE -> "'" + symbol.text().replace("'", "''") + "'";
                        default -> plainSpaces(symbol.text());
                    });
        }
        return List.of(picture.toString());
    }

    private static List<String> picture(NumberFormat format) {
        String pattern = format instanceof DecimalFormat decimal ? decimal.toPattern() : "#,##0.###";
        return List.of(plainSpaces(pattern.split(";", -1)[0])
                .replace('#', 'z')
                .replace('0', '9')
                .replace('¤', '$'));
    }

    /** Few fonts of forms have the narrow spaces, and nobody types them. */
    private static String plainSpaces(String text) {
        return text.replace('\u202f', ' ').replace('\u00a0', ' ');
    }
}
