package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.jspecify.annotations.Nullable;

/** How scripts have made one field and its widgets differ from the document, apart from the value. It is immutable. */
public final class FieldState {
    private static final int WHOLE_FIELD = -1;

    private record Key(Object property, int position) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && property.equals(key.property) && position == key.position;
        }

        @Override
        public int hashCode() {
            return 31 * property.hashCode() + position;
        }
    }

    private final FormField field;
    private final Map<Key, Object> changes;

    /** Made on first need; threads that race make the same. */
    private volatile @Nullable FormField changed;

    FieldState(FormField field) {
        this(field, Map.of());
    }

    private FieldState(FormField field, Map<Key, Object> changes) {
        this.field = field;
        this.changes = changes;
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    @SuppressWarnings("unchecked")
    <T> T get(FieldProperty<T> property) {
        Object value = changes.get(new Key(property, WHOLE_FIELD));
        return value != null ? (T) value : property.of(field);
    }

    @SuppressWarnings("unchecked")
    <T> T get(Widget widget, WidgetProperty<T> property) {
        Object value = changes.get(new Key(property, widget.position()));
        return value != null ? (T) value : property.of(widget.original());
    }

    <T> FieldState with(FieldProperty<T> property, T value) {
        return with(new Key(property, WHOLE_FIELD), value, property.of(field));
    }

    <T> FieldState with(Widget widget, WidgetProperty<T> property, T value) {
        return with(new Key(property, widget.position()), value, property.of(widget.original()));
    }

    private FieldState with(Key key, Object value, Object stored) {
        Map<Key, Object> next = new HashMap<>(changes);
        if (value.equals(stored)) {
            next.remove(key);
        } else {
            next.put(key, value);
        }
        return new FieldState(field, next);
    }

    public boolean changes(FieldProperty<?> property) {
        return changes.containsKey(new Key(property, WHOLE_FIELD));
    }

    public boolean changes(Widget widget, WidgetProperty<?> property) {
        return changes.containsKey(new Key(property, widget.position()));
    }

    /** Returns whether a widget's border or background is another. */
    public boolean changesFrame(Widget widget) {
        return changes(widget, WidgetProperty.FILL_COLOR)
                || changes(widget, WidgetProperty.STROKE_COLOR)
                || changes(widget, WidgetProperty.BORDER_STYLE)
                || changes(widget, WidgetProperty.BORDER_WIDTH);
    }

    /** Returns whether the appearance that a widget came with is out of date, whatever the value. */
    public boolean changesLook(Widget widget) {
        return changesFrame(widget)
                || changes(widget, WidgetProperty.TEXT_COLOR)
                || changes(widget, WidgetProperty.TEXT_SIZE)
                || changes(widget, WidgetProperty.CAPTION)
                || changes(widget, WidgetProperty.ALIGNMENT)
                || changes(FieldProperty.OPTIONS)
                || (changes(FieldProperty.CHARACTER_LIMIT) && (field.isComb() || field().isComb()));
    }

    /** Returns the entries that change and that strict validators of signatures do not count as filling. */
    public List<String> entriesBeyondFilling() {
        List<String> keys = new ArrayList<>(0);
        for (FieldProperty<?> property : FieldProperty.ALL) {
            if (changes(property) && !property.key().equals("Ff")) {
                keys.add(property.key());
            }
        }
        if (field.widgets().stream().anyMatch(w -> changesFrame(w) || changes(w, WidgetProperty.CAPTION))) {
            keys.add("MK");
        }
        if (field.widgets().stream().anyMatch(widget -> changes(widget, WidgetProperty.ALIGNMENT))) {
            keys.add("Q");
        }
        return keys;
    }

    /** Returns the field as it would be read once this is written. */
    FormField field() {
        FormField known = changed;
        if (known == null) {
            known = new FormField(field, this);
            changed = known;
        }
        return known;
    }

    /** Changes the entries of the field and its widgets, but not their appearances. */
    public void write(Edit edit) {
        for (Slot holder : field.holders()) {
            put(holder, ofField(edit, holder.dictionary(edit), true), edit);
        }
        for (Widget widget : field.widgets()) {
            put(widget.slot(), ofWidget(widget, ofField(edit, widget.slot().dictionary(edit), false)), edit);
        }
    }

    private static void put(Slot slot, Dictionary entries, Edit edit) {
        if (!entries.equals(slot.dictionary(edit))) {
            slot.put(edit, entries);
        }
    }

    /** A widget below its field gets only the entries that it has, which would hide the field's. */
    Dictionary ofField(Resolver resolver, Dictionary entries, boolean isField) {
        Dictionary result = entries;
        for (FieldProperty<?> property : FieldProperty.ALL) {
            if (changes(property) && (isField || entries.has(property.key()))) {
                int flags = resolver.integer(result.has("Ff") ? result.get("Ff") : field.inherited("Ff"), 0);
                result = written(property, result, flags);
            }
        }
        // The indexes are those of the earlier options.
        return changes(FieldProperty.OPTIONS) ? result.without("I").without("TI") : result;
    }

    Dictionary ofWidget(Widget widget, Dictionary entries) {
        Dictionary result = entries;
        for (WidgetProperty<?> property : WidgetProperty.ALL) {
            if (changes(widget, property)) {
                result = written(widget, property, result);
            }
        }
        return result;
    }

    private <T> Dictionary written(FieldProperty<T> property, Dictionary entries, int flags) {
        return property.write(entries, get(property), flags);
    }

    private <T> Dictionary written(Widget widget, WidgetProperty<T> property, Dictionary entries) {
        return property.write(widget, entries, get(widget, property));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldState state && changes.equals(state.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }
}
