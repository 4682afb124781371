package org.inkfield.form.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.file.Edit;
import org.inkfield.file.Slot;
import org.inkfield.form.model.ButtonRules;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;

/**
 * The export values of a check box's or radio group's widgets, and which one is on. A value is its state's name where
 * it is ASCII. Readers disagree about other bytes in names, so then /Opt holds the values. ISO 32000-2, 12.7.5.2.
 */
final class ButtonStates {
    private final Edit edit;
    private final List<Slot> holders;
    private final Map<Reference, String> exports = new LinkedHashMap<>();
    private final Map<Reference, String> storedStates = new HashMap<>();
    private String value;
    private String defaultValue;

    /** Reads a field whose nodes are all objects of their own. */
    ButtonStates(Edit edit, TerminalField field) {
        var rules = new ButtonRules(edit, field);
        this.edit = edit;
        this.holders = field.valueSlots(edit);
        this.value = String.join("", rules.exportValues(rules.current(edit, field)));
        this.defaultValue = String.join(
                "", rules.exportValues(rules.read(edit, field.first().inherited("DV"))));
        List<FieldNode> widgets = field.widgets();
        List<String> stored = rules.widgetExports();
        for (int i = 0; i < widgets.size(); i++) {
            Reference widget = Objects.requireNonNull(widgets.get(i).slot().reference());
            exports.put(widget, stored.get(i));
            storedStates.put(widget, rules.onState(i));
        }
    }

    boolean hasOther(Reference widget, String export) {
        return exports.entrySet().stream()
                .anyMatch(entry ->
                        !entry.getKey().equals(widget) && entry.getValue().equals(export));
    }

    /** Gives a widget its value, and says whether the field starts with that widget on. */
    ButtonStates with(Reference widget, String export, boolean onByDefault) {
        String earlier = exports.put(widget, export);
        boolean wasDefault = defaultValue.equals(earlier);
        boolean untouched = value.equals(defaultValue);
        value = value.equals(earlier) ? export : value;
        if (onByDefault || wasDefault) {
            defaultValue = onByDefault ? export : "";
            value = untouched ? defaultValue : value;
        }
        return this;
    }

    ButtonStates without(Reference widget) {
        exports.remove(widget);
        return this;
    }

    void write() {
        boolean named = exports.values().stream().allMatch(text -> text.chars().allMatch(c -> c >= ' ' && c <= '~'));
        List<Value> options = new ArrayList<>();
        Value current = ButtonRules.OFF_NAME;
        Value initial = Null.NULL;
        for (Map.Entry<Reference, String> entry : exports.entrySet()) {
            var state = new Name(named ? entry.getValue() : Integer.toString(options.size()));
            boolean on = entry.getValue().equals(value);
            rename(entry.getKey(), state, on);
            current = on ? state : current;
            initial = entry.getValue().equals(defaultValue) ? state : initial;
            options.add(ByteString.ofText(entry.getValue()));
        }
        for (Slot holder : holders) {
            Dictionary dictionary = holder.dictionary(edit).with("V", current).with("DV", initial);
            holder.put(edit, dictionary.with("Opt", named ? Null.NULL : Array.of(options)));
        }
    }

    /** A widget's state has no name but its key among the appearances, so a new widget gets an empty one to redraw. */
    private void rename(Reference widget, Name state, boolean on) {
        Dictionary dictionary = edit.dictionary(widget);
        Value normal = edit.dictionary(dictionary.get("AP")).get("N");
        Dictionary states = edit.resolve(normal) instanceof Dictionary drawn ? drawn : Dictionary.EMPTY;
        if (!states.has(state.raw())) {
            Value drawn = states.get(storedStates.getOrDefault(widget, ""));
            Value picture = drawn == Null.NULL ? edit.add(Stream.of(Dictionary.EMPTY, new byte[0])) : drawn;
            Dictionary renamed = Dictionary.of(state.raw(), picture).with(ButtonRules.OFF, states.get(ButtonRules.OFF));
            dictionary = dictionary.with("AP", Dictionary.of("N", renamed));
        }
        edit.put(widget, dictionary.with("AS", on ? state : ButtonRules.OFF_NAME));
    }
}
