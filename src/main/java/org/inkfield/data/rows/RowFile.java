package org.inkfield.data.rows;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.data.text.TextFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;

/** A file of rows whose format, encoding and header are known, and which can be read any number of times. */
public interface RowFile extends AutoCloseable {
    /** What kind of file it is, which tells whether it may hold lists, and how its texts spell numbers. */
    enum Origin {
        /** JSON or a program's maps, where a point comes before decimals. */
        PROGRAM,
        TABLE,
        /** A table with semicolons between its cells, as where a comma comes before decimals. */
        SEMICOLONS,
        /** Values that may have come from any of these. */
        UNKNOWN
    }

    /**
     * Finds out what the file is from its content.
     *
     * @param isWanted tells whether a text names something to fill, which helps to find the header, separator and sheet
     */
    static RowFile open(Source source, RowOptions options, Predicate<String> isWanted, Consumer<Warning> warnings) {
        String head = new String(source.read(0, 1024), ISO_8859_1);
        try {
            if (head.startsWith("PK\3\4")) {
                return Workbook.open(source, options.sheet(), isWanted, warnings);
            }
            if (head.startsWith("\u00D0\u00CF\u0011\u00E0") || head.startsWith("%PDF-")) {
                throw Refusals.badData(
                        head.startsWith("%") ? Message.of("rows.is-pdf") : Message.of("sheet.old-or-encrypted"));
            }
            if (source.length() < 1024 && TextFile.firstSign(head) < 0) {
                throw Refusals.badData(Message.of("rows.empty-file"));
            }
            TextFile text = TextFile.of(source, options.encoding(), warnings);
            return JsonRows.isJson(text, source.name())
                    ? JsonRows.open(text, options.keepsLists())
                    : CsvFile.open(text, options.separator(), isWanted, warnings);
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }

    /** Returns the columns: the header's, or the keys of the first JSON objects. */
    List<String> columns();

    /** Returns the names of a workbook's visible sheets. */
    default List<String> sheets() {
        return List.of();
    }

    default Origin origin() {
        return Origin.TABLE;
    }

    RowReader rows();

    @Override
    default void close() {}
}
