package org.inkfield.data.rows;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** The records of separated values. One with a stray quote spoils only its own line. RFC 4180. */
final class CsvRecords implements Records {
    private static final int LONGEST_CELL = 1 << 20;

    private final LineFeed feed;
    private final String separator;
    private Iterator<List<Cell>> parser;
    private long linesBeforeParser;
    private long start;

    CsvRecords(TextFile text, String separator) {
        this.feed = new LineFeed(text.open());
        this.separator = separator;
        this.parser = newParser();
    }

    /** Returns the separator that a first line such as "sep=;" names for Excel, or an empty string. */
    static String separatorIn(String line) {
        String bare = line.length() <= "\"sep=;\"".length() ? line.replace("\"", "") : "";
        return bare.length() == "sep=;".length() && bare.regionMatches(true, 0, "sep=", 0, 4) ? bare.substring(4) : "";
    }

    private Iterator<List<Cell>> newParser() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_CELL)
                .build(new Cells(), feed)
                .iterator();
    }

    @Override
    public @Nullable Line next() {
        Line line = read();
        while (line != null && (line.isBlank() || isWrapping(line))) {
            line = read();
        }
        return line;
    }

    /** Excel's line about the separator, and the fence around a table that was copied from Markdown. */
    private boolean isWrapping(Line line) {
        String text = feed.firstKept();
        return (line.number() == 1 && !separatorIn(text).isEmpty())
                || (text.startsWith("```") && line.cells().size() == 1);
    }

    private @Nullable Line read() {
        try {
            List<Cell> cells = parser.hasNext() ? parser.next() : List.of();
            if (cells.isEmpty() || feed.isEnd(start)) {
                return null;
            }
            return cells.get(cells.size() - 1).text().contains(LineFeed.END) ? spoiled() : new Line(start, cells, null);
        } catch (CsvParseException e) {
            if (e.getCause() instanceof PdfException refusal) {
                throw refusal;
            }
            return spoiled();
        }
    }

    private Line spoiled() {
        linesBeforeParser = start;
        feed.replayAfter(start);
        parser = newParser();
        return new Line(start, List.of(), Refusals.badData(Message.of("rows.stray-quote")));
    }

    @Override
    public void close() {
        feed.close();
    }

    /** Spaces around a value are padding unless it is quoted. */
    private final class Cells extends AbstractBaseCsvCallbackHandler<List<Cell>> {
        private List<Cell> cells = new ArrayList<>();

        @Override
        protected void handleBegin(long line) {
            start = linesBeforeParser + line;
            feed.forgetBefore(start);
            cells = new ArrayList<>(cells.size());
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            String text = new String(buffer, offset, length);
            cells.add(Cell.of(FormulaGuard.remove(quoted ? text : text.strip())));
        }

        @Override
        protected void handleEmpty() {
            cells.add(Cell.EMPTY);
        }

        @Override
        protected List<Cell> buildRecord() {
            return cells;
        }
    }
}
