package org.inkfield.form.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.field.Choice;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.fieldtree.CodePage;
import org.inkfield.fieldtree.FieldFlag;
import org.inkfield.fieldtree.TerminalField;
import org.inkfield.form.model.Buttons.Button;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;

/**
 * The value of a check box or radio group. A check box with one on-state is true or false; every other group is the
 * export value of the button that is on, or empty. ISO 32000-2, 12.7.5.2.3 and 12.7.5.2.4.
 */
public final class ButtonRules implements ValueRules {
    public static final String OFF = "Off";

    public static final Name OFF_NAME = new Name(OFF);

    private final Buttons buttons;
    private final CodePage codePage;
    private final boolean isSwitch;
    private final boolean staysOn;

    /** For each button, a spelling that means no other, and its export value. */
    private final List<Choice> options;

    public ButtonRules(Resolver resolver, TerminalField field) {
        this.buttons = new Buttons(resolver, field);
        this.codePage = field.first().codePage();
        boolean isRadio = field.first().kind(resolver) == FieldKind.RADIO_GROUP;
        this.isSwitch = !isRadio && buttons.all.size() == 1;
        this.staysOn = isRadio && FieldFlag.NO_TOGGLE_TO_OFF.isIn(field.first().flags(resolver));
        this.options = spell(buttons.all);
    }

    /** Of buttons that share an export value, a later one goes by its state, or by a number where that is taken too. */
    private static List<Choice> spell(List<Button> buttons) {
        Set<String> taken = new HashSet<>();
        Map<String, Integer> stateCounts = new HashMap<>();
        for (Button button : buttons) {
            taken.add(button.export());
            stateCounts.put(button.stateText(), stateCounts.getOrDefault(button.stateText(), 0) + 1);
        }
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<Choice> options = new ArrayList<>(buttons.size());
        for (Button button : buttons) {
            String spelling = button.export();
            int number = lastNumbers.getOrDefault(spelling, 0) + 1;
            if (number > 1) {
                spelling = stateCounts.getOrDefault(button.stateText(), 0) == 1 ? button.stateText() : spelling;
                for (number--; !taken.add(spelling); ) {
                    spelling = button.export() + "#" + ++number;
                }
            }
            lastNumbers.put(button.export(), number);
            options.add(new Choice(spelling, button.export()));
        }
        return List.copyOf(options);
    }

    /** Returns the raw name of the state in which one of the field's widgets is on. */
    public String onState(int widget) {
        return buttons.all.get(buttons.of(widget)).state().raw();
    }

    /** Returns the export value of one of the field's widgets. */
    public String export(int widget) {
        return buttons.all.get(buttons.of(widget)).export();
    }

    /** Returns the value that turns one of the field's widgets on. */
    public FieldValue selecting(int widget) {
        return value(buttons.of(widget));
    }

    /** Returns the value that turns on the first button with an export value or else a state, or none. */
    FieldValue exporting(String text) {
        int byState = -1;
        for (int i = 0; i < buttons.all.size(); i++) {
            if (buttons.all.get(i).export().equals(text)) {
                return value(i);
            }
            if (byState < 0 && buttons.all.get(i).stateText().equals(text)) {
                byState = i;
            }
        }
        return value(byState);
    }

    /** Returns the value that the widgets' /AS show. */
    FieldValue shown() {
        return value(buttons.shown);
    }

    boolean isShown(int widget) {
        return buttons.isShown(widget);
    }

    /** /V decides. The widgets' /AS stand in where it is missing or names no button. */
    @Override
    public FieldValue current(Resolver resolver, TerminalField field) {
        FieldValue value = ValueRules.super.current(resolver, field);
        return value.isOn() || resolver.resolve(field.first().inherited("V")).equals(OFF_NAME) ? value : shown();
    }

    /** A name is a state and a string an export value, but producers mix them up, and then /AS tells what they meant. */
    @Override
    public FieldValue read(Resolver resolver, Value stored) {
        Value resolved = resolver.resolve(stored);
        if (resolved == Null.NULL || resolved.equals(OFF_NAME)) {
            return value(-1);
        }
        String text = codePage.text(resolver, resolved);
        List<Integer> byState = new ArrayList<>(1);
        List<Integer> byExport = new ArrayList<>(1);
        for (int i = 0; i < buttons.all.size(); i++) {
            Button button = buttons.all.get(i);
            if (button.state().equals(resolved) || button.stateText().equals(text)) {
                byState.add(i);
            }
            if (button.export().equals(text)) {
                byExport.add(i);
            }
        }
        List<Integer> meant = byState;
        if (byState.isEmpty() || !(resolved instanceof Name)) {
            meant.addAll(0, byExport);
        }
        for (int button : meant) {
            if (meant.size() > 1 && buttons.shows(button)) {
                return value(button);
            }
        }
        return value(meant.isEmpty() ? -1 : meant.get(0));
    }

    @Override
    public FieldValue accept(FieldValue given) {
        return value(new ButtonFinder(buttons.all, options, isSwitch, codePage.language()).find(given));
    }

    /** Tells what is doubtful about a value that was accepted in place of an earlier one. */
    void warn(FieldValue given, FieldValue earlier, FieldValue value, Consumer<Warning> warnings) {
        if (staysOn && earlier.isOn() && value.isEmpty()) {
            warnings.accept(new Warning(Warning.Kind.FORM, Message.of("field.no-button-on")));
        }
        if (given.naming() == FieldValue.Naming.PRESUMED_STATE && value.isOn() && !isAlsoTyped(given.text(), value)) {
            Message doubt = Message.of("field.taken-as-state")
                    .with("value", given.text())
                    .with("chosen", value.text());
            warnings.accept(new Warning(Warning.Kind.DATA, doubt));
        }
    }

    private boolean isAlsoTyped(String text, FieldValue value) {
        try {
            return exportValues(accept(FieldValue.of(text))).equals(exportValues(value));
        } catch (PdfException ambiguous) {
            return false;
        }
    }

    @Override
    public Name stored(FieldValue value) {
        return value.isEmpty() ? OFF_NAME : button(value).state();
    }

    @Override
    public List<String> exportValues(FieldValue value) {
        return value.isEmpty() ? List.of() : List.of(button(value).export());
    }

    @Override
    public List<Choice> options() {
        return options;
    }

    /** Returns the state of one of the field's own values as text. */
    String stateText(FieldValue value) {
        return value.isEmpty() ? OFF : button(value).stateText();
    }

    private Button button(FieldValue value) {
        return buttons.all.get(isSwitch ? 0 : Spellings.exact(options, value.text()));
    }

    /** Returns the value that turns a button on, or for -1 none. */
    FieldValue value(int button) {
        if (isSwitch) {
            return FieldValue.of(button >= 0);
        }
        return button < 0 ? FieldValue.EMPTY : FieldValue.of(options.get(button).value());
    }
}
