package org.inkfield.format.picture;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A picture for a date, a time or both. XFA 3.3, "Date Pictures" and "Time Pictures". */
final class MomentPattern implements Pattern {
    /** Stands for a time's M, to tell it from a date's. */
    static final char MINUTE = 'm';

    private static final List<String> DATE_SYMBOLS =
            List.of("D DD J JJJ M MM MMM MMMM E EEE EEEE e G YY YYYY w WW".split(" ", 0));
    private static final List<String> TIME_SYMBOLS =
            List.of("h hh k kk H HH K KK M MM S SS FFF A Z z zz".split(" ", 0));

    private final List<Symbol> symbols = new ArrayList<>();
    private final PictureLocale locale;
    private boolean hasDate;
    private boolean hasTime;
    private boolean isKnown = true;

    MomentPattern(PictureLocale locale) {
        this.locale = locale;
    }

    /** Adds the next part of a compound picture, while that is being read. */
    void add(String picture, Category category) {
        for (Symbol symbol : Symbol.all(picture)) {
            boolean isLetter = symbol.letter() < 0x80
                    ? Character.isLetter(symbol.letter())
                    : symbol.letter() >= 'Ａ' && symbol.letter() <= 'ｚ';
            if (!isLetter || category == Category.TEXT) {
                symbols.add(isLetter ? new Symbol(Symbol.QUOTE, symbol.text()) : symbol);
                continue;
            }
            boolean isTime = category == Category.TIME;
            isKnown &= (isTime ? TIME_SYMBOLS : DATE_SYMBOLS).contains(symbol.text());
            hasTime |= isTime;
            hasDate |= !isTime;
            symbols.add(isTime && symbol.letter() == 'M' ? new Symbol(MINUTE, symbol.text()) : symbol);
        }
    }

    /** Tells whether all of its symbols are known. Those for Asian eras and numerals are not. */
    boolean isKnown() {
        return isKnown && (hasDate || hasTime);
    }

    @Override
    public @Nullable String format(String value) {
        LocalDate date = hasDate ? Canonical.date(value) : LocalDate.EPOCH;
        boolean isMidnight = !hasTime || (hasDate && !value.contains("T"));
        Canonical.Time time = isMidnight ? new Canonical.Time(LocalTime.MIDNIGHT, null) : Canonical.time(value);
        if (date == null || time == null) {
            return null;
        }
        var text = new StringBuilder();
        for (Symbol symbol : symbols) {
            List<String> words = words(symbol, locale);
            int number = number(symbol, date, time.local());
            if (!words.isEmpty()) {
                text.append(words.get(symbol.isOneOf("ME") ? number - 1 : number));
            } else if (symbol.isOneOf("Zz")) {
                text.append(zone(symbol, time.zone()));
            } else {
                text.append(number < 0 ? symbol.printed() : locale.digits(Canonical.padded(number, symbol.width())));
            }
        }
        return text.toString();
    }

    /** Returns the words that a symbol chooses from, and none if it is no such symbol. */
    static List<String> words(Symbol symbol, PictureLocale locale) {
        String length = symbol.width() == 3 ? ".abbr" : "";
        return switch (symbol.letter()) {
            case 'M' -> symbol.width() < 3 ? List.of() : locale.words("month" + length);
            case 'E' -> symbol.width() < 3 ? List.of() : locale.words("day" + length);
            case 'A' -> locale.words("meridiem");
            case 'G' -> locale.words("era");
            default -> List.of();
        };
    }

    /** Returns the number that a symbol stands for, or -1 for a literal. */
    static int number(Symbol symbol, LocalDate date, LocalTime time) {
        int hour = time.getHour();
        return switch (symbol.letter()) {
            case 'D' -> date.getDayOfMonth();
            case 'J' -> date.getDayOfYear();
            case 'M' -> date.getMonthValue();
            case 'E' -> date.getDayOfWeek().getValue() % 7 + 1;
            case 'e' -> date.getDayOfWeek().getValue();
            case 'G' -> 1;
            case 'Y' -> symbol.width() == 2 ? date.getYear() % 100 : date.getYear();
            case 'w' -> date.get(WeekFields.ISO.weekOfMonth());
            case 'W' -> date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            case 'h' -> (hour + 11) % 12 + 1;
            case 'k' -> hour % 12;
            case 'H' -> hour;
            case 'K' -> hour == 0 ? 24 : hour;
            case MINUTE -> time.getMinute();
            case 'S' -> time.getSecond();
            case 'F' -> time.getNano() / 1_000_000;
            case 'A' -> hour / 12;
            default -> -1;
        };
    }

    private static String zone(Symbol symbol, @Nullable ZoneOffset zone) {
        if (zone == null) {
            return "";
        }
        if (symbol.letter() == 'Z') {
            return zone.equals(ZoneOffset.UTC) ? "GMT" : "GMT" + zone.getId();
        }
        return symbol.width() == 1 ? zone.getId().replace(":", "") : zone.getId();
    }

    @Override
    public @Nullable String parse(String text, boolean leniently) {
        var match = new MomentMatch(locale, text, leniently);
        return match.reads(symbols) ? match.value(hasDate, hasTime) : null;
    }
}
