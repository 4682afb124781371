package org.inkfield.data.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.inkfield.data.text.DataFaults;
import org.inkfield.data.text.DataLimits;
import org.inkfield.data.text.TextFile;
import org.inkfield.field.FieldValue;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Reads a JSON object of field values. A nested object adds its key to the names in it, null clears a field, and a
 * number keeps its spelling, so 2.30 stays 2.30.
 */
public final class JsonValues {
    private final JsonParser parser;
    private final BiConsumer<String, PdfException> faults;
    private final Map<String, FieldValue> values = new LinkedHashMap<>();
    private final @Nullable Lists lists;
    private int count;
    private long length;

    /** Reads the array at whose start the parser stands, in place of taking it for a field's options. */
    public interface Lists {
        FieldValue read(String name) throws IOException;
    }

    /** Reads the object at whose start the parser stands. */
    public interface ObjectReader<T> {
        T read(JsonParser parser) throws IOException;
    }

    private JsonValues(JsonParser parser, BiConsumer<String, PdfException> faults, @Nullable Lists lists) {
        this.lists = lists;
        this.parser = parser;
        this.faults = faults;
    }

    /** Reads a whole text: one object, which may stand alone in an array. A name that is not used may have any value. */
    public static Map<String, FieldValue> read(
            Source source, @Nullable Charset encoding, Predicate<String> isUsed, Consumer<Warning> warnings) {
        return readWith(
                source,
                encoding,
                warnings,
                parser -> object(
                        parser,
                        (name, fault) -> {
                            if (isUsed.test(name)) {
                                throw fault.at(JsonSyntax.place(parser));
                            }
                        },
                        null));
    }

    /** Reads such a text in another way. */
    public static <T> T readWith(
            Source source, @Nullable Charset encoding, Consumer<Warning> warnings, ObjectReader<T> reader) {
        try (JsonParser parser =
                JsonSyntax.parser(TextFile.of(source, encoding, warnings).open())) {
            boolean wrapped = parser.nextToken() == JsonToken.START_ARRAY;
            if ((wrapped ? parser.nextToken() : parser.currentToken()) != JsonToken.START_OBJECT) {
                throw Refusals.badData(Message.of("json.no-object"));
            }
            T values = reader.read(parser);
            if (wrapped && parser.nextToken() != JsonToken.END_ARRAY) {
                throw Refusals.badData(Message.of("data.several-rows/json"));
            }
            JsonSyntax.requireEnd(parser, Message.of("json.more-after-value/object"));
            return values;
        } catch (IOException e) {
            throw JsonSyntax.refusal(e, 1);
        }
    }

    /**
     * Reads the object at whose start the parser stands.
     *
     * @param faults hears of each name whose value no field could take, which matters only if the name is used
     */
    public static Map<String, FieldValue> object(
            JsonParser parser, BiConsumer<String, PdfException> faults, @Nullable Lists lists) throws IOException {
        var reader = new JsonValues(parser, faults, lists);
        reader.members("");
        return reader.values;
    }

    private void members(String prefix) throws IOException {
        int depth = parser.getParsingContext().getNestingDepth();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            String name = prefix.isEmpty() ? key : prefix + key;
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                members(name + ".");
                continue;
            }
            try {
                FieldValue value = value(name);
                length += value.text().length();
                DataFaults.putOnce(values, name, value);
            } catch (PdfException e) {
                values.put(name, FieldValue.EMPTY);
                faults.accept(name, e);
                JsonSyntax.leave(parser, depth);
            }
            length += name.length();
            if (++count > DataLimits.MOST_COLUMNS || length > DataLimits.LONGEST_ROW) {
                throw length > DataLimits.LONGEST_ROW ? DataLimits.rowTooLong() : DataLimits.tooManyColumns();
            }
        }
    }

    private FieldValue value(String name) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return single(parser);
        }
        return lists == null ? options(name) : lists.read(name);
    }

    /** Returns the value at which the parser stands, which is no array or object. */
    public static FieldValue single(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case VALUE_TRUE, VALUE_FALSE -> FieldValue.of(parser.getBooleanValue());
            case VALUE_NULL -> FieldValue.EMPTY;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(JsonSyntax.text(parser));
            default -> FieldValue.of(JsonSyntax.text(parser));
        };
    }

    /** No field could misread a number with an exponent, which may also be too long to spell out. */
    private static FieldValue number(String text) {
        boolean hasExponent = text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        return hasExponent ? FieldValue.of(text) : FieldValue.of(text, new BigDecimal(text));
    }

    private FieldValue options(String name) throws IOException {
        var options = new ArrayList<String>();
        int total = 0;
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token.isStructStart()) {
                throw Refusals.badData(Message.of("json.nested-array").with("name", name));
            }
            if (token != JsonToken.VALUE_NULL) {
                options.add(JsonSyntax.text(parser));
                total += parser.getTextLength() + 1;
            }
            if (total > DataLimits.LONGEST_CELL || options.size() > DataLimits.MOST_COLUMNS) {
                throw total > DataLimits.LONGEST_CELL ? DataLimits.cellTooLong() : DataLimits.tooManyColumns();
            }
        }
        return FieldValue.of(options);
    }
}
