package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.FieldNode;
import org.inkfield.fieldtree.FieldStrings;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.io.Refusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;

/**
 * The value of a check box or radio group. A check box with one on-state is true or false; every other group is the
 * export value of the state that is on, or empty. ISO 32000-2, 12.7.5.2.3 and 12.7.5.2.4.
 */
public final class ButtonRules implements ValueRules {
    public static final String OFF = "Off";

    public static final Name OFF_NAME = new Name(OFF);
    private static final Set<String> YES = Set.of("true", "yes", "y", "on", "1", "x", "checked", "✓", "✔", "☑");
    private static final Set<String> NO = Set.of("", "false", "no", "n", "off", "0", "unchecked", "☐");

    /** The on-state of each widget. */
    private final List<String> onStates = new ArrayList<>(1);
    /** The distinct states, and beside each its export value and the name's own text. */
    private final List<Name> states = new ArrayList<>(1);

    private final List<Choice> spellings = new ArrayList<>(1);
    private final boolean isSwitch;
    private final int shown;

    public ButtonRules(Resolver resolver, TerminalField field) {
        List<FieldNode> drawn = field.widgets();
        List<FieldNode> widgets = drawn.isEmpty() ? field.leaves() : drawn;
        boolean isRadio = field.first().kind(resolver) == FieldKind.RADIO_GROUP;
        Map<String, Integer> known = new HashMap<>();
        int on = -1;
        for (FieldNode widget : widgets) {
            int position = onStates.size();
            Array exports = resolver.array(widget.inherited("Opt"));
            String state = drawnState(resolver, widget);
            if (state.isEmpty()) {
                state = undrawnState(resolver, widget, isRadio || !exports.isEmpty() ? position : -1, widgets.size());
            }
            onStates.add(state);
            var name = new Name(state);
            if (known.putIfAbsent(state, states.size()) == null) {
                String text = FieldStrings.stateText(name);
                String export =
                        FieldStrings.text(resolver, exports.get(isIndex(state) ? Integer.parseInt(state) : position));
                states.add(name);
                spellings.add(new Choice(export.isEmpty() ? text : export, text));
            }
            on = resolver.name(widget.dictionary().get("AS")).equals(state) ? states.indexOf(name) : on;
        }
        this.shown = on;
        this.isSwitch = !isRadio && states.size() == 1;
    }

    private static String drawnState(Resolver resolver, FieldNode widget) {
        Dictionary appearances = resolver.dictionary(widget.dictionary().get("AP"));
        for (String occasion : List.of("N", "D")) {
            if (resolver.resolve(appearances.get(occasion)) instanceof Dictionary drawn) {
                String state = onStateOf(drawn);
                if (!state.isEmpty()) {
                    return state;
                }
            }
        }
        return "";
    }

    /** Some producers call the off-state No or off, which only a second state beside it gives away. */
    private static String onStateOf(Dictionary drawn) {
        String found = "";
        for (int i = 0; i < drawn.size(); i++) {
            String state = drawn.keyAt(i);
            if (!state.equals(OFF) && (found.isEmpty() || (meansNo(found) && !meansNo(state)))) {
                found = state;
            }
        }
        return found;
    }

    private static boolean meansNo(String state) {
        return NO.contains(state.toLowerCase(Locale.ROOT));
    }

    private static String undrawnState(Resolver resolver, FieldNode widget, int position, int widgetCount) {
        String state = resolver.name(widget.dictionary().get("AS"));
        if ((state.isEmpty() || state.equals(OFF)) && widgetCount == 1) {
            state = resolver.name(widget.inherited("V"));
        }
        if (!state.isEmpty() && !state.equals(OFF)) {
            return state;
        }
        return position < 0 ? "Yes" : Integer.toString(position);
    }

    private static boolean isIndex(String state) {
        boolean digits = state.length() < 6;
        for (int i = 0; i < state.length(); i++) {
            digits &= state.charAt(i) >= '0' && state.charAt(i) <= '9';
        }
        return digits;
    }

    /** Returns the raw name of the state in which one of the field's widgets is on. */
    public String onState(int position) {
        return onStates.get(position);
    }

    /** Returns the export value of each of the field's widgets. */
    public List<String> widgetExports() {
        Map<String, String> exports = new HashMap<>();
        for (int i = 0; i < states.size(); i++) {
            exports.put(states.get(i).raw(), spellings.get(i).value());
        }
        return onStates.stream().map(exports::get).toList();
    }

    /** Returns the value that turns one widget on. */
    FieldValue selecting(String onState) {
        return value(states.indexOf(new Name(onState)));
    }

    /** Returns the value that the widgets' /AS show, for a field without /V. */
    FieldValue shown() {
        return value(shown);
    }

    @Override
    public FieldValue current(Resolver resolver, TerminalField field) {
        boolean onlyShown = shown >= 0 && field.first().inherited("V") == Null.NULL;
        return onlyShown ? shown() : ValueRules.super.current(resolver, field);
    }

    @Override
    public FieldValue read(Resolver resolver, Value stored) {
        Value resolved = resolver.resolve(stored);
        int state = resolved instanceof Name name ? states.indexOf(name) : -1;
        if (state >= 0 || resolved == Null.NULL || resolved.equals(OFF_NAME)) {
            return value(state);
        }
        state = Spellings.exact(spellings, FieldStrings.text(resolver, resolved));
        return value(state >= 0 ? state : shown);
    }

    @Override
    public FieldValue accept(FieldValue given) {
        if (given.isEmpty() || (isSwitch && given.kind() == FieldValue.Kind.BOOLEAN)) {
            return value(given.isEmpty() ? -1 : 0);
        }
        int state = Spellings.find(spellings, given.text());
        if (state >= 0) {
            return value(state);
        }
        String word = Spellings.folded(given.text());
        if (YES.contains(word) && states.size() == 1) {
            return value(0);
        }
        if (states.size() == 1 ? NO.contains(word) : word.isEmpty() || word.equals("off") || word.equals("false")) {
            return value(-1);
        }
        List<String> values = options().stream().map(Choice::value).toList();
        String typed = Spellings.abridged(given.text());
        throw Refusals.invalidValue(
                isSwitch
                        ? Message.of("field.unknown-state/check-box")
                                .with("value", typed)
                                .with("states", values)
                        : Message.of("field.unknown-state").with("value", typed).with("states", values));
    }

    @Override
    public Name stored(FieldValue value) {
        return value.isEmpty() ? OFF_NAME : states.get(index(value));
    }

    @Override
    public List<String> exportValues(FieldValue value) {
        return value.isEmpty() ? List.of() : List.of(spellings.get(index(value)).value());
    }

    @Override
    public List<Choice> options() {
        List<Choice> options = new ArrayList<>();
        for (int i = 0; i < spellings.size(); i++) {
            options.add(
                    new Choice(Spellings.unique(spellings, i), spellings.get(i).value()));
        }
        return List.copyOf(options);
    }

    private int index(FieldValue value) {
        return isSwitch ? 0 : Spellings.exact(spellings, value.text());
    }

    private FieldValue value(int state) {
        if (isSwitch) {
            return FieldValue.of(state >= 0);
        }
        return state < 0 ? FieldValue.EMPTY : FieldValue.of(Spellings.unique(spellings, state));
    }
}
