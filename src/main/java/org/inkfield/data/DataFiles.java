package org.inkfield.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.data.fdf.FdfReader;
import org.inkfield.data.fdf.XfdfReader;
import org.inkfield.data.json.JsonValues;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.GroupedRows;
import org.inkfield.data.rows.JsonLists;
import org.inkfield.data.rows.NestedMaps;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.data.rows.RowOptions;
import org.inkfield.data.rows.RowReader;
import org.inkfield.data.text.TextFile;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Reads one form's values from a file of any supported format, which its content tells whatever its name. */
public final class DataFiles {
    private static final int HEAD_SIZE = 1024;
    private static final int LARGEST = 256 << 20;
    private static final int MOST_MEGABYTES_WHOLE = 32;

    private DataFiles() {}

    private enum Format {
        FDF,
        XFDF,
        JSON_OBJECT,
        JSON_ARRAY,
        TABLE
    }

    /** One document's values for a template: a row, or the group of all rows. */
    public record Rows(Row row, RowFile.Origin origin) {
        /** Values that join it are typed by a person, as a table's are. */
        public static final Rows NONE = new Rows(Row.NONE, RowFile.Origin.TABLE);
    }

    /** A name that is no target keeps its place among the values, but whatever is wrong with its value is passed over. */
    public static Map<String, FieldValue> read(
            Source source, RowOptions options, Targets targets, Consumer<Warning> warnings) {
        Charset encoding = options.encoding();
        Consumer<Warning> placed = warning -> warnings.accept(warning.at(Place.file(source.name())));
        try {
            return switch (format(source)) {
                case FDF -> FdfReader.read(whole(source));
                case XFDF -> XfdfReader.read(whole(source), encoding, placed);
                case JSON_OBJECT, JSON_ARRAY -> JsonValues.read(source, encoding, targets::mayUse, placed);
                case TABLE -> {
                    try (RowFile file = RowFile.open(source, options, targets::has, placed)) {
                        yield values(onlyRow(file, targets::has, placed), targets, placed);
                    }
                }
            };
        } catch (PdfException e) {
            throw e.at(Place.file(source.name()));
        }
    }

    /**
     * Reads a file for a template, with its lists.
     *
     * @param group the list that several rows make, where the template reads it and no column has its name
     */
    public static Rows readRows(
            Source source, RowOptions options, Predicate<String> isUsed, String group, Consumer<Warning> warnings) {
        Consumer<Warning> placed = warning -> warnings.accept(warning.at(Place.file(source.name())));
        try {
            Format format = format(source);
            if (format == Format.FDF || format == Format.XFDF) {
                return new Rows(
                        NestedMaps.row(1, read(source, options, Targets.UNKNOWN, warnings)), RowFile.Origin.TABLE);
            }
            if (format == Format.JSON_OBJECT || (format == Format.JSON_ARRAY && !isUsed.test(group))) {
                return new Rows(
                        JsonValues.readWith(source, options.encoding(), placed, JsonLists::row),
                        RowFile.Origin.PROGRAM);
            }
            try (RowFile file = RowFile.open(source, options, isUsed, placed)) {
                boolean isGroup = isUsed.test(group) && !file.columns().contains(group);
                return new Rows(isGroup ? GroupedRows.all(file) : onlyRow(file, isUsed, placed), file.origin());
            }
        } catch (PdfException e) {
            throw e.at(Place.file(source.name()));
        }
    }

    private static Format format(Source source) {
        if (source.length() > LARGEST) {
            throw Refusals.badData(Message.of("data.too-large"));
        }
        String head = new String(source.read(0, HEAD_SIZE), ISO_8859_1);
        int sign = TextFile.firstSign(head);
        if (head.startsWith("%PDF-")) {
            throw Refusals.badData(Message.of("data.is-pdf"));
        }
        if (sign == '<' || (head.contains("%FDF-") && sign != '{')) {
            return sign == '<' ? Format.XFDF : Format.FDF;
        }
        String name = source.name().toLowerCase(Locale.ROOT);
        boolean isTable = name.endsWith(".csv") || name.endsWith(".tsv");
        if ((!isTable && (sign == '{' || sign == '[' || sign == '/')) || name.endsWith(".json")) {
            return sign == '[' ? Format.JSON_ARRAY : Format.JSON_OBJECT;
        }
        return Format.TABLE;
    }

    private static byte[] whole(Source source) {
        if (source.length() > MOST_MEGABYTES_WHOLE << 20) {
            throw Refusals.overLimit(Message.of("data.fdf-too-large").with("limit", MOST_MEGABYTES_WHOLE));
        }
        return source.read(0, (int) source.length());
    }

    private static Row onlyRow(RowFile file, Predicate<String> isTarget, Consumer<Warning> warnings) {
        try (RowReader rows = file.rows()) {
            Row row = rows.next();
            if (rows.next() != null) {
                throw Refusals.badData(Message.of("data.several-rows"));
            }
            List<String> columns = file.columns();
            if (row == null && !rows.endsWithEmptyRow()) {
                // Any line of text would pass for the header of one column.
                if (columns.isEmpty() || (columns.size() == 1 && !isTarget.test(columns.get(0)))) {
                    throw Refusals.badData(Message.of("data.no-values"));
                }
                warnings.accept(new Warning(Warning.Kind.DATA, Message.of("data.header-only")));
            }
            if (row != null && !columns.isEmpty()) {
                row.requireSound();
            }
            return new Row(1, 0, columns, row == null ? List.of() : row.cells(), null);
        }
    }

    private static Map<String, FieldValue> values(Row row, Targets targets, Consumer<Warning> warnings) {
        var values = new LinkedHashMap<String, FieldValue>();
        for (int i = 0; i < row.columns().size(); i++) {
            String column = row.columns().get(i);
            Cell cell = row.cell(i);
            values.put(
                    column,
                    targets.mayUse(column) ? cell.take(column, targets.scripts(column), warnings) : cell.value());
        }
        return values;
    }
}
