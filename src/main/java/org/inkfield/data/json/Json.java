package org.inkfield.data.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.data.text.DataFaults;
import org.inkfield.data.text.TextFile;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/**
 * An immutable JSON value that knows where it stood. Asking it for another type than its own is a refusal that names
 * the file, the line and the key.
 */
public final class Json {
    /** The types of RFC 8259. A missing member is {@code NULL} too. */
    public enum Kind {
        NULL,
        BOOLEAN,
        NUMBER,
        TEXT,
        ARRAY,
        OBJECT
    }

    private final Kind kind;
    private final String text;
    private final Map<String, Json> members = new LinkedHashMap<>();
    private final List<Json> items = new ArrayList<>();
    private final String key;
    private final String place;

    private Json(Kind kind, String text, String key, String place) {
        this.kind = kind;
        this.text = text;
        this.key = key;
        this.place = place;
    }

    /** Reads a file in UTF-8 or UTF-16. */
    public static Json read(Path file) {
        byte[] bytes = DataFaults.readAll(file);
        try {
            return parse(TextFile.decode(bytes, null, warning -> {}), file + ", ");
        } catch (PdfException e) {
            throw e.at(Place.file(file));
        }
    }

    public static Json parse(String text) {
        return parse(text, "");
    }

    private static Json parse(String text, String placePrefix) {
        try (JsonParser parser = JsonSyntax.parser(text)) {
            if (parser.nextToken() == null) {
                throw DataFaults.bad("It is empty.", "Give a JSON file.");
            }
            Json value = value(parser, "", placePrefix);
            JsonSyntax.requireEnd(parser, "Put the values into one array or object.");
            return value;
        } catch (IOException e) {
            throw JsonSyntax.refusal(e, 1);
        }
    }

    private static Json value(JsonParser parser, String key, String placePrefix) throws IOException {
        Kind kind = switch (parser.currentToken()) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.ARRAY;
            case VALUE_STRING -> Kind.TEXT;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            default -> Kind.NULL;
        };
        var value = new Json(kind, JsonSyntax.text(parser), key, placePrefix + JsonSyntax.place(parser));
        while (kind == Kind.ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
            value.items.add(value(parser, key, placePrefix));
        }
        while (kind == Kind.OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            parser.nextToken();
            Json member = value(parser, name, placePrefix);
            if (value.members.put(name, member) != null) {
                throw member.refusal("\"" + name + "\" is given twice.", "Remove one of them.");
            }
        }
        return value;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    /** Tells whether this is an object with the member, and that is not null. */
    public boolean has(String name) {
        Json member = members.get(name);
        return member != null && !member.isNull();
    }

    /** Returns an object's member, which {@link #isNull is null} if it is missing. */
    public Json get(String name) {
        Json member = members().get(name);
        return member != null ? member : new Json(Kind.NULL, "null", name, place);
    }

    /** Returns an object's members in order, and none for null. */
    public Map<String, Json> members() {
        require(kind == Kind.OBJECT || isNull(), "an object in braces");
        return Collections.unmodifiableMap(members);
    }

    /** Returns an array's items, and none for null. */
    public List<Json> items() {
        require(kind == Kind.ARRAY || isNull(), "an array in brackets");
        return Collections.unmodifiableList(items);
    }

    /** Returns a string, or a number or boolean as it is spelled. */
    public String text() {
        require(kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.BOOLEAN, "a text in quotes");
        return text;
    }

    public String text(String ifNull) {
        return isNull() ? ifNull : text();
    }

    public double number() {
        require(kind == Kind.NUMBER && Double.isFinite(Double.parseDouble(text)), "a number");
        return Double.parseDouble(text);
    }

    public double number(double ifNull) {
        return isNull() ? ifNull : number();
    }

    public int integer() {
        double number = number();
        require(number == (int) number, "a whole number");
        return (int) number;
    }

    /** Returns a boolean, and false for null. */
    public boolean isTrue() {
        require(kind == Kind.BOOLEAN || isNull(), "true or false");
        return text.equals("true");
    }

    /** Refuses a member with any other name, which is most likely a misspelling. */
    public void allowOnly(String... names) {
        for (Json member : members().values()) {
            if (!List.of(names).contains(member.key)) {
                throw member.refusal(
                        "\"" + member.key + "\" means nothing here.", "Use " + String.join(", ", names) + ".");
            }
        }
    }

    public PdfException refusal(String reason, String remedy) {
        return DataFaults.bad(reason, remedy).at(place);
    }

    private void require(boolean holds, String wanted) {
        if (!holds) {
            String subject = key.isEmpty() ? "The value" : "\"" + key + "\"";
            throw refusal(subject + (isNull() ? " is missing." : " has the wrong type."), "Give " + wanted + ".");
        }
    }
}
