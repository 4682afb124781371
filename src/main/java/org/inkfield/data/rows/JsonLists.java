package org.inkfield.data.rows;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.json.JsonValues;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** Reads a JSON object whose arrays stay lists, for a template's sections. One reader serves one row. */
public final class JsonLists {
    private final JsonParser parser;
    private final ListBuilder.Room room = new ListBuilder.Room();

    private JsonLists(JsonParser parser) {
        this.parser = parser;
    }

    /** Reads the object at whose start the parser stands, as a file's only row. */
    public static Row row(JsonParser parser) throws IOException {
        Map<String, Cell> cells = object(parser);
        return new Row(1, 0, List.copyOf(cells.keySet()), List.copyOf(cells.values()), null);
    }

    /** Reads the object at whose start the parser stands. */
    static Map<String, Cell> object(JsonParser parser) throws IOException {
        return new JsonLists(parser).members();
    }

    private Map<String, Cell> members() throws IOException {
        var special = new HashMap<String, Cell>();
        Map<String, FieldValue> values = JsonValues.object(
                parser, (name, fault) -> special.put(name, new Cell(FieldValue.EMPTY, fault)), name -> {
                    Cell list = list(name);
                    if (special.put(name, list) != null) {
                        throw Refusals.badData(
                                Message.of("data.name-given-twice").with("name", name));
                    }
                    return list.value();
                });
        var cells = new LinkedHashMap<String, Cell>();
        values.forEach(
                (name, value) -> cells.put(name, special.containsKey(name) ? special.get(name) : Cell.of(value)));
        return cells;
    }

    private Cell list(String name) throws IOException {
        var list = new ListBuilder(name, room);
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            switch (token) {
                case START_OBJECT -> list.add(members());
                case START_ARRAY -> list.add(list(name));
                case VALUE_NULL -> {
                    // It stands for no item.
                }
                default -> list.add(Cell.of(JsonValues.single(parser)));
            }
        }
        return list.cell();
    }
}
