package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.field.Choice;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Int;
import org.inkfield.object.Null;
import org.inkfield.object.Value;

/** Something about a field, besides its value, that a script may change. ISO 32000-2, 12.7.4.1. */
public final class FieldProperty<T> {
    public static final FieldProperty<Boolean> READ_ONLY = flag("readOnly", FieldFlag.READ_ONLY);
    public static final FieldProperty<Boolean> REQUIRED = flag("required", FieldFlag.REQUIRED);

    /** The options of a combo box or list box, as an unchanging list. Changing them leaves the value as it is. */
    public static final FieldProperty<List<Choice>> OPTIONS =
            new FieldProperty<>("options", "Opt", FormField::options, (options, flags) -> spelled(options));

    /** The most characters that a text field takes, or 0 for any number. */
    public static final FieldProperty<Integer> CHARACTER_LIMIT = new FieldProperty<>(
            "characterLimit", "MaxLen", FormField::maxLength, (limit, flags) -> new Int(Math.max(0, limit)));

    public static final FieldProperty<String> TOOLTIP = new FieldProperty<>(
            "tooltip", "TU", FormField::tooltip, (text, flags) -> text.isEmpty() ? Null.NULL : ByteString.ofText(text));

    /** What a reset gives a text field. */
    public static final FieldProperty<String> DEFAULT_TEXT = new FieldProperty<>(
            "defaultText", "DV", field -> field.defaultValue().text(), (text, flags) -> ByteString.ofText(text));

    public static final List<FieldProperty<?>> ALL =
            List.of(READ_ONLY, REQUIRED, OPTIONS, CHARACTER_LIMIT, TOOLTIP, DEFAULT_TEXT);

    private interface Spelling<T> {
        Value of(T value, int flags);
    }

    private final String name;
    private final String key;
    private final Function<FormField, T> stored;
    private final Spelling<T> spelling;

    private FieldProperty(String name, String key, Function<FormField, T> stored, Spelling<T> spelling) {
        this.name = name;
        this.key = key;
        this.stored = stored;
        this.spelling = spelling;
    }

    private static FieldProperty<Boolean> flag(String name, FieldFlag flag) {
        return new FieldProperty<>(
                name,
                "Ff",
                field -> field.has(flag),
                (on, flags) -> new Int(on ? flags | flag.mask() : flags & ~flag.mask()));
    }

    private static Value spelled(List<Choice> options) {
        List<Value> entries = new ArrayList<>(options.size());
        for (Choice option : options) {
            Value export = ByteString.ofText(option.value());
            boolean isPlain = option.value().equals(option.label());
            entries.add(isPlain ? export : Array.of(export, ByteString.ofText(option.label())));
        }
        return Array.of(entries);
    }

    /** Returns what the document says. */
    public T of(FormField field) {
        return stored.apply(field);
    }

    /** Returns the key of the entry that holds it. */
    String key() {
        return key;
    }

    /** Returns a field's entries changed to say a value, given the flags that they have or inherit. */
    Dictionary write(Dictionary entries, T value, int flags) {
        return entries.with(key, spelling.of(value, flags));
    }

    @Override
    public String toString() {
        return name;
    }
}
