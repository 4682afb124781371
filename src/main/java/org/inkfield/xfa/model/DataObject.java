package org.inkfield.xfa.model;

import java.util.List;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.DataNode;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.jspecify.annotations.Nullable;

/** A group or a value in the data. One that a field is bound to has that field's value. XFA 3.3, "Data DOM". */
final class DataObject extends Node {
    private final DataNode data;

    DataObject(XfaModel model, DataNode data) {
        super(model);
        this.data = data;
    }

    @Override
    String type() {
        return data.isGroup() ? "dataGroup" : "dataValue";
    }

    @Override
    String name() {
        return data.name();
    }

    @Override
    Node parent() {
        DataNode parent = data.parent();
        return parent == null ? model.root : model.root.data(parent);
    }

    @Override
    List<Node> children() {
        return data.members().stream().<Node>map(model.root::data).toList();
    }

    /** Returns the text that the data has, unless the host keeps it. */
    String stored() {
        Object changed = model.state.get(data, Property.VALUE);
        return changed != null ? changed.toString() : data.text();
    }

    @Override
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "value" -> data.isGroup() ? null : value();
            case "isNull" -> value() == null;
            case "saveXML", "loadXML", "createNode", "assignNode" -> throw ScriptFailure.lacking(key);
            default -> super.property(key);
        };
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        if (key.equals("value")) {
            setValue(value);
        }
        return key.equals("value");
    }

    @Override
    public @Nullable Object value() {
        FormNode holder = model.form.holder(data);
        if (holder == null && data.isGroup()) {
            return this;
        }
        model.calculations.read(data);
        return FieldValues.typed(holder == null ? stored() : model.values.watch(model.container(holder)), false);
    }

    @Override
    public void setValue(@Nullable Object value) {
        FormNode holder = model.form.holder(data);
        if (holder != null) {
            model.container(holder).setValue(value);
        } else if (data.isGroup()) {
            super.setValue(value);
        } else if (!text(value).equals(stored())) {
            model.state.put(data, Property.VALUE, text(value));
            model.calculations.changed(data);
        }
    }
}
