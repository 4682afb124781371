package org.inkfield.compose.template;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.inkfield.data.rows.NestedMaps;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;

/**
 * What fills a template once.
 *
 * @param columns the column for each name that the template may use, in the row and in the members of its group
 * @param language the language of formats where the template names none, or an empty string
 */
public record TemplateData(Row row, Map<String, String> columns, RowFile.Origin origin, String language) {
    /** The list that the rows of a group make. */
    public static final String GROUP = "rows";

    /** Returns a row whose columns have the template's own names. */
    public static TemplateData of(Row row, RowFile.Origin origin, String language) {
        var columns = new HashMap<String, String>();
        row.columns().forEach(column -> columns.put(column, column));
        return new TemplateData(row, columns, origin, language);
    }

    /** Returns a program's values, among which null counts as none. */
    public static TemplateData of(Map<String, ?> values, String language) {
        var given = new LinkedHashMap<String, Object>(values);
        given.values().removeIf(Objects::isNull);
        return of(NestedMaps.row(1, given), RowFile.Origin.PROGRAM, language);
    }

    /** Returns this data with what its own columns prove about ambiguous numbers and dates, if a template needs that. */
    public TemplateData settledFor(Names names) {
        return names.interprets() ? new TemplateData(ColumnNotations.settled(row), columns, origin, language) : this;
    }

    public boolean has(String name) {
        return columns.containsKey(name);
    }
}
