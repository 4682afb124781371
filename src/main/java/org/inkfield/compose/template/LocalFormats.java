package org.inkfield.compose.template;

import com.ibm.icu.number.LocalizedNumberFormatter;
import com.ibm.icu.number.NumberFormatter;
import com.ibm.icu.number.Precision;
import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.SimpleDateFormat;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.NoUnit;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.inkfield.compose.model.Isolates;

/** Words numbers and dates as a language does, with its digits and its calendar. It belongs to one thread. */
final class LocalFormats {
    private static final Set<String> KNOWN = Arrays.stream(ULocale.getAvailableLocales())
            .map(ULocale::getLanguage)
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern LATIN_SIGN = Pattern.compile("[A-Za-z]\\p{Sc}");

    private final ULocale locale;
    private final boolean isKnown;
    private final Map<List<Object>, LocalizedNumberFormatter> numbers = new HashMap<>();
    private final Map<ValueFormat, DateFormat> dates = new HashMap<>();

    /** A language that ICU lacks gets English, where ICU itself would take that of the computer. */
    LocalFormats(String tag) {
        ULocale asked = ULocale.forLanguageTag(tag);
        asked = KNOWN.contains(asked.getLanguage()) ? asked : ULocale.createCanonical(asked);
        this.isKnown = KNOWN.contains(asked.getLanguage());
        this.locale = isKnown ? asked : ULocale.ENGLISH;
    }

    boolean isKnown() {
        return isKnown;
    }

    boolean isRightToLeft() {
        return locale.isRightToLeft();
    }

    /**
     * The patterns of such a language count on a line that runs from right to left, where US$ would show as $US. The
     * first mark keeps a currency's Latin letters from turning its cell around.
     */
    static String isolated(String text) {
        return Isolates.RIGHT_TO_LEFT + "\u200F" + LATIN_SIGN.matcher(text).replaceAll("$0\u200E") + Isolates.POP;
    }

    boolean hasDecimalComma() {
        return NumberFormatter.withLocale(locale)
                .format(new BigDecimal("1.5"))
                .toString()
                .contains(",");
    }

    /** Halves are rounded away from zero, as in commerce and in spreadsheets. */
    String number(BigDecimal number, ValueFormat format, String currency) {
        BigDecimal scaled = format.kind() == ValueFormat.Kind.PERCENT ? number.movePointRight(2) : number;
        boolean isRounded = format.decimals() >= 0 || !currency.isEmpty();
        return numbers.computeIfAbsent(List.of(format, currency), key -> formatter(format, currency))
                .format(isRounded ? Decimals.settled(scaled) : Decimals.shown(scaled))
                .toString();
    }

    private LocalizedNumberFormatter formatter(ValueFormat format, String currency) {
        LocalizedNumberFormatter formatter = NumberFormatter.withLocale(locale)
                .roundingMode(RoundingMode.HALF_UP)
                .sign(NumberFormatter.SignDisplay.NEGATIVE);
        if (!currency.isEmpty()) {
            formatter = formatter.unit(Currency.getInstance(currency));
        } else {
            formatter = formatter.precision(Precision.unlimited());
            formatter = format.kind() == ValueFormat.Kind.PERCENT ? formatter.unit(NoUnit.PERCENT) : formatter;
        }
        return format.decimals() < 0 ? formatter : formatter.precision(Precision.fixedFraction(format.decimals()));
    }

    @SuppressWarnings("JavaUtilDate") // ICU takes it.
    String moment(LocalDateTime moment, ValueFormat format) {
        return dates.computeIfAbsent(format, this::formatter).format(Date.from(moment.toInstant(ZoneOffset.UTC)));
    }

    @SuppressWarnings("JavaUtilDate")
    private DateFormat formatter(ValueFormat format) {
        // The styles are listed in the order of ICU's constants.
        int style = ValueFormat.STYLES.indexOf(format.detail());
        DateFormat formatter;
        if (style < 0) {
            formatter = new SimpleDateFormat(format.detail(), locale);
        } else if (format.kind() == ValueFormat.Kind.DATE) {
            formatter = DateFormat.getDateInstance(style, locale);
        } else {
            // The longer styles would name a time zone, which the value does not have.
            formatter = DateFormat.getTimeInstance(Math.max(style, DateFormat.MEDIUM), locale);
        }
        formatter.setTimeZone(TimeZone.GMT_ZONE);
        if (formatter.getCalendar() instanceof com.ibm.icu.util.GregorianCalendar calendar) {
            // ISO 8601 has no Julian dates.
            calendar.setGregorianChange(new Date(Long.MIN_VALUE));
        }
        return formatter;
    }
}
