package org.inkfield.data.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.inkfield.field.FieldValue;
import org.jspecify.annotations.Nullable;

/** Has Jackson write maps, lists, strings, numbers, booleans, field values and null. */
public final class JsonText {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private JsonText() {}

    /** Returns indented JSON that ends with a line break. An array of plain values stays on one line. */
    public static String pretty(@Nullable Object value) {
        var lines =
                new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(INDENT).withArrayIndenter(INDENT);
        return printable(text(value, lines, true)) + "\n";
    }

    /** Returns JSON on one line. */
    public static String compact(@Nullable Object value) {
        return printable(text(value, null, false));
    }

    private static String text(@Nullable Object value, @Nullable PrettyPrinter printer, boolean isIndented) {
        var text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text).setPrettyPrinter(printer)) {
            write(json, value, isIndented);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value, boolean isIndented) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue(), isIndented);
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            writeArray(json, items, isIndented);
        } else if (value instanceof FieldValue field) {
            switch (field.kind()) {
                case TEXT -> json.writeString(field.text());
                case BOOLEAN -> json.writeBoolean(field.isOn());
                case SEVERAL -> writeArray(json, field.texts(), isIndented);
            }
        } else if (value instanceof Double || value instanceof Float) {
            boolean isFinite = Double.isFinite(((Number) value).doubleValue());
            json.writeNumber(
                    isFinite
                            ? new BigDecimal(value.toString())
                                    .stripTrailingZeros()
                                    .toPlainString()
                            : "null");
        } else {
            json.writeObject(
                    value == null || value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }

    private static void writeArray(JsonGenerator json, Collection<?> items, boolean isIndented) throws IOException {
        if (isIndented && items.stream().noneMatch(item -> item instanceof Map || item instanceof Collection)) {
            var line = new DefaultPrettyPrinter(SEPARATORS.withArrayValueSpacing(Separators.Spacing.AFTER));
            json.writeRawValue(text(items, line.withArrayIndenter(null), false));
            return;
        }
        json.writeStartArray();
        for (Object item : items) {
            write(json, item, isIndented);
        }
        json.writeEndArray();
    }

    /** Jackson lets through the controls above ASCII, which steer terminals, and lone surrogates, which UTF-8 loses. */
    private static String printable(String json) {
        var safe = new StringBuilder(json.length());
        json.codePoints().forEach(c -> {
            if ((c > '~' && Character.isISOControl(c)) || Character.getType(c) == Character.SURROGATE) {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }
}
