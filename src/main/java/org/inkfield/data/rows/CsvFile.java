package org.inkfield.data.rows;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** A table of separated values, whose separator is named by the user, by Excel's "sep=" line or by its looks. */
final class CsvFile {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    private static final Comparator<HeaderRow> PLAUSIBILITY = Comparator.comparingInt(HeaderRow::matches)
            .thenComparing(header -> header.width() > 1 && header.regularity() >= 0.5)
            .thenComparingDouble(header -> header.width() > 1 || header.matches() > 0 ? header.regularity() : 0)
            .thenComparingInt(HeaderRow::width);

    static RowFile open(TextFile text, String named, Predicate<String> isWanted, Consumer<Warning> warnings)
            throws IOException {
        String stated = named.isEmpty() ? statedSeparator(text) : named;
        HeaderRow best = null;
        String separator = "";
        for (String candidate : stated.isEmpty() ? SEPARATORS : List.of(stated)) {
            HeaderRow header = HeaderRow.find(new CsvRecords(text, candidate).sample(), isWanted);
            if (header != null && (best == null || PLAUSIBILITY.compare(header, best) > 0)) {
                best = header;
                separator = candidate;
            }
        }
        if (best == null) {
            throw Refusals.badData(Message.of("rows.no-header"));
        }
        String chosen = separator;
        return best.table(false, () -> new CsvRecords(text, chosen), warnings);
    }

    private static String statedSeparator(TextFile text) throws IOException {
        try (BufferedReader reader = text.open()) {
            return CsvRecords.separatorIn(Objects.requireNonNullElse(reader.readLine(), ""));
        }
    }
}
