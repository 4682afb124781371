package org.inkfield.batch.template;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.field.FieldValue;
import org.inkfield.format.FieldScripts;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;

/** Which of a row's columns fill which targets. It is immutable. */
public final class ColumnAssignment {
    private final List<String> columns;
    final List<String> targets;
    private final int[] positions;
    private final List<FieldScripts> scripts;
    private final RowFile.Origin origin;
    private final Map<String, String> columnsByTarget = new HashMap<>();

    ColumnAssignment(
            List<String> columns, Map<String, Integer> positionsByTarget, Template template, RowFile.Origin origin) {
        this.origin = origin;
        positionsByTarget.forEach((target, position) -> columnsByTarget.put(target, columns.get(position)));
        this.columns = columns;
        this.targets = List.copyOf(positionsByTarget.keySet());
        this.scripts = targets.stream().map(template::scripts).toList();
        this.positions =
                positionsByTarget.values().stream().mapToInt(Integer::intValue).toArray();
    }

    Cell cell(int target, Row row) {
        return row.cell(positions[target]);
    }

    /** Returns each target's value, or refuses a row or a cell that could not be read. */
    public Map<String, FieldValue> values(Row row, Consumer<Warning> warnings) {
        row.requireSound();
        var values = new LinkedHashMap<String, FieldValue>();
        for (int i = 0; i < positions.length; i++) {
            values.put(targets.get(i), cell(i, row).take(columns.get(positions[i]), scripts.get(i), warnings));
        }
        return values;
    }

    /** Returns a row for a template, which reads the cells that it needs itself. */
    TemplateData data(Row row, String language) {
        return new TemplateData(row, columnsByTarget, origin, language);
    }

    /** Returns the target of each column that has one, in the columns' order. */
    public Map<String, String> matches() {
        var byPosition = new TreeMap<Integer, String>();
        for (int i = 0; i < positions.length; i++) {
            byPosition.put(positions[i], targets.get(i));
        }
        var matches = new LinkedHashMap<String, String>();
        byPosition.forEach((position, target) -> matches.put(columns.get(position), target));
        return matches;
    }

    /** Returns the column that a row's refusal is about, or an empty string. */
    public String columnAtFault(Row row, PdfException fault) {
        for (int i = 0; i < positions.length && row.fault() == null; i++) {
            if (fault.equals(cell(i, row).fault()) || names(fault.location(), targets.get(i))) {
                return columns.get(positions[i]);
            }
        }
        // Flowing text no longer knows which value a character came from, but the refusal names the character.
        if (fault.kind() == PdfException.Kind.MISSING_GLYPH
                && fault.details().arguments().get("character") instanceof String character) {
            for (int position : positions) {
                if (row.cell(position).text().contains(character)) {
                    return columns.get(position);
                }
            }
        }
        return "";
    }

    private static boolean names(Place place, String target) {
        return place.steps().contains(new Place.Step(Place.Kind.FIELD, target))
                || place.steps().contains(new Place.Step(Place.Kind.SPOT, target));
    }
}
