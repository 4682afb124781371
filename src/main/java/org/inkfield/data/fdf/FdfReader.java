package org.inkfield.data.fdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.inkfield.data.text.DataFaults;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldStrings;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Numeric;
import org.inkfield.object.Stream;
import org.inkfield.object.TextStrings;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Reads the field values of an FDF file and nothing else in it. ISO 32000-2, 12.7.8. */
public final class FdfReader {
    private static final Map<String, String> ENCODINGS =
            Map.of("Shift-JIS", "MS932", "Shift_JIS", "MS932", "UHC", "MS949", "GBK", "GBK", "BigFive", "MS950");

    private final FdfObjects objects;
    private final @Nullable Charset declared;
    private final Map<String, FieldValue> values = new LinkedHashMap<>();
    private final Set<Value> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    private FdfReader(FdfObjects objects, Dictionary fdf) {
        this.objects = objects;
        String encoding = ENCODINGS.get(objects.name(fdf.get("Encoding")));
        this.declared = encoding == null ? null : Charset.forName(encoding);
    }

    public static Map<String, FieldValue> read(byte[] bytes) {
        var objects = new FdfObjects(bytes);
        Dictionary fdf = objects.dictionary(objects.catalog().get("FDF"));
        if (!fdf.has("Fields")) {
            throw Refusals.badData(Message.of("data.no-fields").with("format", "FDF"));
        }
        var reader = new FdfReader(objects, fdf);
        reader.fields(fdf.get("Fields"), null, 0);
        return reader.values;
    }

    private void fields(Value kids, @Nullable String parent, int depth) {
        for (Value kid : objects.array(kids)) {
            Dictionary field = objects.dictionary(kid);
            if (depth > FieldBranch.DEEPEST || !(field.isEmpty() || seen.add(field))) {
                throw Refusals.badData(Message.of("data.fdf-fields-loop"));
            }
            String part = text(field.get("T"));
            String name = !field.has("T") ? parent : parent == null ? part : parent + "." + part;
            if (name != null && field.has("V")) {
                DataFaults.putOnce(values, name, value(objects.resolve(field.get("V"))));
            }
            fields(field.get("Kids"), name, depth + 1);
        }
    }

    private FieldValue value(Value value) {
        if (value instanceof Array options) {
            return FieldValue.of(options.items().stream().map(this::text).toList());
        }
        if (value instanceof Bool) {
            return FieldValue.of(value == Bool.TRUE);
        }
        return value.equals(new Name(FieldBranch.OFF)) ? FieldValue.EMPTY : FieldValue.of(text(value));
    }

    private String text(Value entry) {
        Value value = objects.resolve(entry);
        if (value instanceof Name name && declared != null) {
            return decode(name.raw().getBytes(ISO_8859_1));
        }
        if (value instanceof Name || value instanceof Numeric) {
            return FieldStrings.text(objects, value);
        }
        byte[] bytes = value instanceof Stream stream
                ? objects.bytes(stream)
                : value instanceof ByteString string ? string.bytes() : new byte[0];
        return decode(bytes);
    }

    /** Scripts that print FDF put bare UTF-8 into it, which is hardly ever meant as PDFDocEncoding. */
    private String decode(byte[] bytes) {
        String decoded = new String(bytes, declared != null ? declared : UTF_8);
        boolean valid = decoded.indexOf('\uFFFD') < 0 && !decoded.startsWith("\uFEFF");
        return valid ? decoded : TextStrings.decode(bytes);
    }
}
