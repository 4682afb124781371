package org.inkfield.data.rows;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A table of separated values, whose separator is named by the user, by Excel's "sep=" line or by its looks. */
final class CsvFile {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    private static final Comparator<HeaderRow> PLAUSIBILITY = Comparator.comparingInt(HeaderRow::matches)
            .thenComparing(header -> header.width() > 1 && header.regularity() >= 0.5)
            .thenComparingDouble(header -> header.width() > 1 || header.matches() > 0 ? header.regularity() : 0)
            .thenComparingInt(HeaderRow::width);

    static RowFile open(TextFile text, String named, Predicate<String> isWanted, Consumer<Warning> warnings) {
        String stated = named.isEmpty() ? CsvRecords.statedSeparator(text) : named;
        HeaderRow best = null;
        PdfException fault = null;
        String separator = "";
        boolean isBestAfterFault = false;
        for (String candidate : stated.isEmpty() ? SEPARATORS : List.of(stated)) {
            List<Records.Line> sample = new CsvRecords(text, candidate).sample();
            fault = fault != null ? fault : faultOfHeader(sample);
            HeaderRow header = HeaderRow.find(sample, isWanted);
            if (header == null) {
                continue;
            }
            // A wrong separator breaks a quoted cell, and then one of that cell's lines may look like a header.
            boolean isAfterFault = sample.stream()
                    .anyMatch(line -> line.fault() != null
                            && line.number() < header.line().number());
            boolean isFaultDecisive =
                    best != null && header.matches() == best.matches() && isAfterFault != isBestAfterFault;
            if (best == null || (isFaultDecisive ? isBestAfterFault : PLAUSIBILITY.compare(header, best) > 0)) {
                best = header;
                isBestAfterFault = isAfterFault;
                separator = candidate;
            }
        }
        if (fault != null && (best == null || best.matches() == 0)) {
            throw fault;
        }
        if (best == null) {
            throw Refusals.badData(Message.of("rows.no-header"));
        }
        String chosen = separator;
        return best.table(false, () -> new CsvRecords(text, chosen), warnings).separatedBy(chosen);
    }

    /** Other faults may as well be in a title, or come from trying the wrong separator. */
    private static @Nullable PdfException faultOfHeader(List<Records.Line> sample) {
        PdfException fault = sample.isEmpty() ? null : sample.get(0).fault();
        return fault != null && (fault.kind() == PdfException.Kind.LIMIT || CsvRecords.isUnclosedQuote(fault))
                ? fault.at(Place.line(sample.get(0).number()))
                : null;
    }
}
