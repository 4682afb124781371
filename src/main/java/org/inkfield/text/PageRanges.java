package org.inkfield.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads page ranges such as 1-3,7,10-. */
public final class PageRanges {
    private PageRanges() {}

    /** Returns the numbers in the order given, and all of them for an empty text. */
    public static List<Integer> parse(String ranges, int pageCount) {
        if (ranges.isBlank()) {
            return IntStream.rangeClosed(1, pageCount).boxed().toList();
        }
        List<Integer> numbers = new ArrayList<>();
        for (String range : ranges.replace('–', '-').split(",", -1)) {
            int dash = range.indexOf('-');
            int first = number(dash < 0 ? range : range.substring(0, dash), dash < 0 ? -1 : 1, ranges);
            int last = dash < 0 ? first : number(range.substring(dash + 1), Math.max(first, pageCount), ranges);
            if (last < first) {
                throw refusal(ranges);
            }
            if (first < 1 || last > pageCount) {
                throw Refusals.invalidValue(Message.of("page.no-such-page")
                        .with("page", first < 1 ? first : last)
                        .with("count", pageCount));
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return numbers;
    }

    private static int number(String text, int ifAbsent, String ranges) {
        try {
            int number = text.isBlank() ? ifAbsent : Integer.parseInt(text.strip());
            if (number < 0) {
                throw refusal(ranges);
            }
            return number;
        } catch (NumberFormatException e) {
            throw refusal(ranges);
        }
    }

    private static PdfException refusal(String ranges) {
        return Refusals.invalidValue(Message.of("text.bad-pages").with("pages", ranges));
    }
}
