package org.inkfield.data.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import org.inkfield.data.text.DataFaults;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/**
 * Reads a JSON object of field values. A nested object adds its key to the names in it, null clears a field, and a
 * number keeps its spelling, so 2.30 stays 2.30.
 */
public final class JsonValues {

    private JsonValues() {}

    /** Reads a whole text: one object, which may stand alone in an array. */
    public static Map<String, FieldValue> read(String text) {
        try (JsonParser parser = JsonSyntax.parser(text)) {
            boolean wrapped = parser.nextToken() == JsonToken.START_ARRAY;
            if ((wrapped ? parser.nextToken() : parser.currentToken()) != JsonToken.START_OBJECT) {
                throw Refusals.badData(Message.of("json.no-object"));
            }
            Map<String, FieldValue> values = object(parser);
            if (wrapped && parser.nextToken() != JsonToken.END_ARRAY) {
                throw Refusals.badData(Message.of("data.several-rows/json"));
            }
            JsonSyntax.requireEnd(parser, Message.of("json.more-after-value/object"));
            return values;
        } catch (IOException e) {
            throw JsonSyntax.refusal(e, 1);
        }
    }

    /** Reads the object at whose start the parser stands. */
    public static Map<String, FieldValue> object(JsonParser parser) throws IOException {
        var values = new LinkedHashMap<String, FieldValue>();
        members(parser, "", values);
        return values;
    }

    private static void members(JsonParser parser, String prefix, Map<String, FieldValue> values) throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            String name = prefix.isEmpty() ? key : prefix + key;
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                members(parser, name + ".", values);
                continue;
            }
            DataFaults.putOnce(values, name, value(parser, name));
        }
    }

    private static FieldValue value(JsonParser parser, String name) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_TRUE, VALUE_FALSE -> FieldValue.of(parser.getBooleanValue());
            case VALUE_NULL -> FieldValue.EMPTY;
            case START_ARRAY -> options(parser, name);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(JsonSyntax.text(parser));
            default -> FieldValue.of(JsonSyntax.text(parser));
        };
    }

    /** No field could misread a number with an exponent, which may also be too long to spell out. */
    private static FieldValue number(String text) {
        boolean hasExponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        return hasExponent ? FieldValue.of(text) : FieldValue.of(text, new BigDecimal(text));
    }

    private static FieldValue options(JsonParser parser, String name) throws IOException {
        var options = new ArrayList<String>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token.isStructStart()) {
                throw Refusals.badData(Message.of("json.nested-array").with("name", name));
            }
            if (token != JsonToken.VALUE_NULL) {
                options.add(JsonSyntax.text(parser));
            }
        }
        return FieldValue.of(options);
    }
}
