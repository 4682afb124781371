package org.inkfield.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads a date or time in the field's own pattern or another common spelling, and refuses an ambiguous one. */
final class TypedMoment {
    private static final int MOST_DIGITS = 8;

    private final String typed;
    private final String text;
    private final DateFormat format;

    TypedMoment(String typed, DateFormat format) {
        this.typed = typed;
        this.text = TypedNumber.withAsciiSigns(typed).toLowerCase(Locale.ROOT);
        this.format = format;
    }

    Moment read() {
        Moment exact = PatternMatch.read(text, format);
        if (exact != null && exact.exists()) {
            return exact;
        }
        var moment = new Moment();
        List<String> numbers =
                numbers(format.hasTime() || text.contains(":") ? TypedTime.extract(text, moment) : text, moment);
        if (moment.has('m')) {
            besideMonthName(numbers, moment);
        } else if (numbers.size() == 1 && numbers.get(0).length() > 4) {
            unseparated(numbers.get(0), moment);
        } else if (numbers.size() == 3) {
            assign(orderOfThree(numbers), numbers, moment);
        } else {
            String order = format.dateOrder();
            boolean yearAndMonth = numbers.size() == 2 && order.length() == 2 && order.contains("y");
            assign(yearAndMonth && numbers.get(0).length() == 4 ? "ym" : order, numbers, moment);
        }
        boolean complete = format.dateOrder().chars().allMatch(letter -> moment.has((char) letter));
        if (!complete || (format.hasTime() && !moment.has('H')) || !moment.exists()) {
            throw unreadable();
        }
        return moment;
    }

    /** Returns the numbers in a date, and notes a month that is given by name. */
    private List<String> numbers(String date, Moment moment) {
        var numbers = new ArrayList<String>();
        int at = 0;
        while (at < date.length()) {
            int start = at;
            int kind = kind(date.charAt(at));
            while (at < date.length() && kind(date.charAt(at)) == kind) {
                at++;
            }
            String token = date.substring(start, at);
            if (kind == '9' && token.length() <= MOST_DIGITS) {
                numbers.add(token);
            } else if (kind != ' ' && !CalendarWords.isFiller(token)) {
                if (moment.has('m') || CalendarWords.month(token) == 0) {
                    throw unreadable();
                }
                moment.set('m', CalendarWords.month(token));
            }
        }
        return numbers;
    }

    private static int kind(char c) {
        return Character.isDigit(c) ? '9' : " ,./-'".indexOf(c) >= 0 ? ' ' : 'a';
    }

    private void besideMonthName(List<String> numbers, Moment moment) {
        boolean yearFirst = !numbers.isEmpty() && numbers.get(0).length() == 4;
        if (numbers.size() == 2) {
            assign(yearFirst ? "yd" : "dy", numbers, moment);
        } else {
            assign(yearFirst ? "y" : format.dateOrder().replace("m", ""), numbers, moment);
        }
    }

    /** Eight digits are the pattern without its separators or else yyyymmdd; six can only be the former. */
    private void unseparated(String digits, Moment moment) {
        String order = format.dateOrder();
        if (digits.length() == MOST_DIGITS) {
            int yearAt = 2 * order.indexOf('y');
            boolean inOrder =
                    order.length() == 3 && (digits.startsWith("19", yearAt) || digits.startsWith("20", yearAt));
            order = inOrder ? order : "ymd";
        }
        var numbers = new ArrayList<String>();
        int at = 0;
        for (int i = 0; i < order.length(); i++) {
            int end = at + (order.charAt(i) == 'y' ? digits.length() - 2 * (order.length() - 1) : 2);
            numbers.add(digits.substring(at, end));
            at = end;
        }
        if (at != digits.length()) {
            throw unreadable();
        }
        assign(order, numbers, moment);
    }

    private String orderOfThree(List<String> numbers) {
        String own = format.dateOrder();
        if (numbers.get(0).length() == 4) {
            return "ymd";
        }
        if (own.startsWith("y") && numbers.get(2).length() != 4) {
            throw Refusals.invalidValue(
                    Message.of("format.ambiguous-year").with("value", typed).with("expected", expected()));
        }
        int first = Integer.parseInt(numbers.get(0));
        int second = Integer.parseInt(numbers.get(1));
        if (first > 12 || first == second) {
            return "dmy";
        }
        if (second > 12) {
            return "mdy";
        }
        // Points are written only where the day comes first. Slashes and hyphens are written either way.
        boolean points = text.startsWith(
                ".", text.indexOf(numbers.get(0)) + numbers.get(0).length());
        if (points && !own.startsWith("md")) {
            return "dmy";
        }
        boolean numeric = !format.has("mmm") && (own.startsWith("dm") || own.startsWith("md"));
        if (numeric && points == format.has("\\.")) {
            return own.substring(0, 2) + "y";
        }
        throw Refusals.invalidValue(Message.of("format.ambiguous-day-and-month")
                .with("value", typed)
                .with("expected", expected()));
    }

    private void assign(String order, List<String> numbers, Moment moment) {
        if (order.length() != numbers.size()) {
            throw unreadable();
        }
        for (int i = 0; i < order.length(); i++) {
            String number = numbers.get(i);
            boolean year = order.charAt(i) == 'y';
            if (year && number.length() == 2 && format.has("yyy")) {
                throw Refusals.invalidValue(
                        Message.of("format.no-century").with("value", typed).with("expected", expected()));
            }
            if (year ? number.length() != 2 && number.length() != 4 : number.length() > 2) {
                throw unreadable();
            }
            moment.set(order.charAt(i), number);
        }
    }

    private PdfException unreadable() {
        return Refusals.invalidValue(
                format.dateOrder().isEmpty()
                        ? Message.of("format.not-a-time").with("value", typed).with("expected", expected())
                        : Message.of("format.not-a-date").with("value", typed).with("expected", expected()));
    }

    private Message expected() {
        boolean alsoIso = format.isWholeDate() && !format.pattern().equalsIgnoreCase("yyyy-mm-dd");
        return alsoIso ? Message.of("format.date-or-iso").with("pattern", format.pattern()) : format.description();
    }
}
