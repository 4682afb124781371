package org.inkfield.xfa.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.inkfield.format.picture.Canonical;
import org.inkfield.xfa.DataNode;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.ValuePictures;
import org.jspecify.annotations.Nullable;

/** Reads and sets the values of fields and exclusive groups, wherever they are kept. XFA 3.3, "Exclusion Groups". */
final class FieldValues {
    private static final Property DECIMALS = Property.of("value/decimal/@fracDigits");
    private static final int FLOAT_DECIMALS = 8;

    private final XfaModel model;

    FieldValues(XfaModel model) {
        this.model = model;
    }

    /** Returns what stands for a value in dependencies. Fields that are bound to the same data have the same. */
    static Object identity(Container field) {
        Container group = field.group();
        FormNode node = (group != null ? group : field).node;
        DataNode data = node.data();
        return data != null ? data : node;
    }

    static @Nullable Object typed(String text, boolean isNumeric) {
        BigDecimal number = isNumeric ? Canonical.number(text) : null;
        return text.isEmpty() ? null : number != null ? (Object) number.doubleValue() : text;
    }

    /** Returns the value as scripts see it: null, a number or a text. */
    @Nullable
    Object raw(Container field) {
        Element items = field.node.element().child("items");
        boolean isSwitch = field.node.widget().equals("checkButton")
                && (items == Element.NONE || !items.children("integer").isEmpty());
        String text = watch(field);
        if (field.type().equals("exclGroup") || (field.group() != null && text.isEmpty())) {
            return text;
        }
        return typed(
                text.isEmpty() && isSwitch ? "0" : text,
                isSwitch || field.pictures().isNumeric());
    }

    /** Returns the value for a script, whose calculation then depends on it. */
    String watch(Container field) {
        model.calculations.read(identity(field));
        String text = text(field);
        model.failures.noteRead(text);
        return text;
    }

    String text(Container field) {
        FormNode node = field.node;
        Container group = field.group();
        if (group != null) {
            return text(group).equals(node.onValue()) ? node.onValue() : node.offValue();
        }
        if (model.host.holds(node)) {
            return model.host.value(node);
        }
        if (isKeptByButtons(field)) {
            for (FormNode button : field.members()) {
                if (model.host.holds(button) && model.host.value(button).equals(button.onValue())) {
                    return button.onValue();
                }
            }
            return "";
        }
        DataNode data = node.data();
        if (data != null) {
            return field.pictures().fromData(model.root.data(data).stored());
        }
        Object changed = model.state.get(node, Property.VALUE);
        String saved = changed != null ? changed.toString() : Property.VALUE.in(model.form.saved(node));
        return saved != null ? saved : node.initialValue();
    }

    private boolean isKeptByButtons(Container field) {
        return field.members().stream().anyMatch(model.host::holds);
    }

    /** Sets a value as a script does. A number gets no more decimals than its field keeps. */
    void assign(Container field, @Nullable Object given) {
        ValuePictures pictures = field.pictures();
        String text = Node.text(given);
        if (given instanceof Boolean truth
                && (pictures.isNumeric()
                        || !field.node.widget().equals("textEdit")
                        || field.type().equals("exclGroup"))) {
            text = truth ? "1" : "0";
        }
        if (given instanceof Double number && !Double.isFinite(number)) {
            text = "";
        }
        BigDecimal number = pictures.isNumeric() ? Canonical.number(text) : null;
        if (number != null && number.scale() > decimals(field)) {
            text = Canonical.plain(number.setScale(decimals(field), RoundingMode.HALF_UP));
        }
        if (model.host.permits(field, Property.VALUE, text) && set(field, text)) {
            model.validation.doubt(field);
        }
        model.runner.noteAssignment(field);
    }

    private static int decimals(Container field) {
        int places = Node.integer(field.read(DECIMALS));
        return switch (field.node.pictures().type()) {
            case "integer" -> 0;
            case "decimal" -> places < 0 ? Integer.MAX_VALUE : places;
            default -> FLOAT_DECIMALS;
        };
    }

    /** Returns whether that changed anything. */
    private boolean set(Container field, String text) {
        FormNode node = field.node;
        Container group = field.group();
        if (group != null) {
            boolean isOn = text.equals(node.onValue());
            return (isOn || text(group).equals(node.onValue())) && set(group, isOn ? text : "");
        }
        String earlier = text(field);
        if (text.equals(earlier) || (field.pictures().isNumeric() && isSameNumber(text, earlier))) {
            return false;
        }
        model.state.spend(text.length());
        DataNode data = node.data();
        if (model.host.holds(node)) {
            model.host.setValue(node, text);
        } else if (isKeptByButtons(field)) {
            choose(field, text);
        } else if (data != null) {
            String spelled = field.pictures().inData(text);
            model.state.put(data, Property.VALUE, spelled != null && !text.isEmpty() ? spelled : text);
        } else {
            model.state.put(node, Property.VALUE, text);
        }
        boolean isChanged = !text(field).equals(earlier);
        if (isChanged) {
            model.calculations.changed(identity(field));
        }
        return isChanged;
    }

    private static boolean isSameNumber(String one, String other) {
        return typed(one, true) instanceof Double number && number.equals(typed(other, true));
    }

    /** Turns on one button of a group whose buttons the host keeps apart. The others go first, as they may share its data. */
    void choose(Container group, String text) {
        for (boolean on : new boolean[] {false, true}) {
            for (FormNode button : group.members()) {
                boolean isOn =
                        model.host.holds(button) && model.host.value(button).equals(button.onValue());
                if (model.host.holds(button) && button.onValue().equals(text) == on && isOn != on) {
                    model.host.setValue(button, on ? text : "");
                }
            }
        }
    }
}
