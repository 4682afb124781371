package org.inkfield.format;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.inkfield.field.FieldFormat;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * Acrobat's AFDate and AFTime formats. The stored value is spelled in the pattern too, because Acrobat reads /V by
 * that pattern whenever it redraws the field.
 *
 * @param parts runs of one pattern letter, and literal characters each behind a backslash
 */
record DateFormat(String pattern, List<String> parts) implements Format {
    private static final String LETTERS = "ymdHhMst";

    /** Returns null for a pattern that shows no part of a date or time. */
    static @Nullable DateFormat of(String pattern) {
        DateFormat format = any(pattern);
        return format.dateOrder().isEmpty() && !format.hasTime() ? null : format;
    }

    static DateFormat any(String pattern) {
        // Acrobat's letters are case-sensitive, but producers write DD/MM/YYYY and mean the date.
        boolean capitals = pattern.contains("YY") || pattern.contains("DD");
        String letters = capitals ? pattern.replace('Y', 'y').replace('D', 'd') : pattern;
        var parts = new ArrayList<String>();
        int at = 0;
        while (at < letters.length()) {
            int start = at;
            char c = letters.charAt(at++);
            if (LETTERS.indexOf(c) < 0) {
                parts.add("\\" + (c == '\\' && at < letters.length() ? pattern.charAt(at++) : c));
                continue;
            }
            while (at < letters.length() && letters.charAt(at) == c) {
                at++;
            }
            parts.add(letters.substring(start, at));
        }
        tellMonthsFromMinutes(parts);
        return new DateFormat(pattern, List.copyOf(parts));
    }

    /** Producers also write HH:mm and dd/MM/yyyy, which read to the letter would put the minute in the month's place. */
    private static void tellMonthsFromMinutes(List<String> parts) {
        boolean hasDate = false;
        for (String part : parts) {
            hasDate |= part.startsWith("y") || part.startsWith("d");
        }
        char before = ' ';
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            char letter = part.charAt(0);
            boolean followsHour = before == 'H' || before == 'h';
            if (letter == 'm'
                    && followsHour
                    && part.length() <= 2
                    && !parts.get(i - 1).equals("\\ ")) {
                parts.set(i, part.replace('m', 'M'));
            } else if (letter == 'M' && hasDate && !followsHour) {
                parts.set(i, part.replace('M', 'm'));
            }
            before = letter == '\\' ? before : letter;
        }
    }

    /** Returns the letters y, m and d that the pattern has, in its order. */
    String dateOrder() {
        var order = new StringBuilder();
        for (String part : parts) {
            String letter = part.substring(0, 1);
            if ("ymd".contains(letter) && !part.startsWith("ddd") && order.indexOf(letter) < 0) {
                order.append(letter);
            }
        }
        return order.toString();
    }

    boolean has(String partStart) {
        for (String part : parts) {
            if (part.startsWith(partStart)) {
                return true;
            }
        }
        return false;
    }

    boolean hasTime() {
        return has("H") || has("h") || has("M") || has("s");
    }

    boolean isWholeDate() {
        return dateOrder().length() == 3 && !hasTime();
    }

    @Override
    public String accept(String typed) {
        return spell(new TypedMoment(typed, this).read());
    }

    @Override
    public Shown show(String raw) {
        try {
            return new Shown(accept(TypedNumber.trim(raw)), false);
        } catch (PdfException e) {
            return new Shown(raw, false);
        }
    }

    Optional<LocalDate> date(String typed) {
        try {
            Moment moment = new TypedMoment(TypedNumber.trim(typed), this).read();
            return Optional.of(LocalDate.of(moment.get('y'), moment.get('m'), moment.get('d')));
        } catch (PdfException e) {
            return Optional.empty();
        }
    }

    String spell(Moment moment) {
        var text = new StringBuilder();
        for (String part : parts) {
            text.append(part.charAt(0) == '\\' ? part.substring(1) : moment.spell(part));
        }
        return text.toString();
    }

    @Override
    public boolean allowsWhileTyping(String partial) {
        return true;
    }

    @Override
    public FieldFormat.Kind kind() {
        if (dateOrder().isEmpty()) {
            return FieldFormat.Kind.TIME;
        }
        return hasTime() ? FieldFormat.Kind.DATE_TIME : FieldFormat.Kind.DATE;
    }

    @Override
    public Message description() {
        return dateOrder().isEmpty()
                ? Message.of("format.time").with("pattern", pattern)
                : Message.of("format.date").with("pattern", pattern);
    }
}
