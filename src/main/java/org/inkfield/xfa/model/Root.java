package org.inkfield.xfa.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.script.Arguments;
import org.inkfield.script.ScriptFailure;
import org.inkfield.xfa.DataNode;
import org.jspecify.annotations.Nullable;

/** The object {@code xfa}, and the shortcuts to what is in it. XFA 3.3, "Scripting Object Model". */
final class Root extends Node {
    final Node form;
    final HostNode host;
    private final Node layout;
    private final Map<DataNode, DataObject> data = new HashMap<>();

    Root(XfaModel model) {
        super(model);
        this.form = new FormRoot(model);
        this.host = new HostNode(model);
        this.layout = new LayoutNode(model);
    }

    DataObject data(DataNode node) {
        return data.computeIfAbsent(node, key -> new DataObject(model, node));
    }

    /** Returns what a name such as {@code $record} or {@code !} stands for, or null. */
    @Nullable
    Node shortcut(String name) {
        if (name.equals("xfa") || name.equals("$xfa")) {
            return this;
        }
        return name.equals("!") ? part("datasets") : name.startsWith("$") ? part(name.substring(1)) : null;
    }

    private @Nullable Node part(String name) {
        DataNode record = model.form.root().data();
        DataNode all = record == null ? null : record.parent();
        return switch (name) {
            case "form" -> form;
            case "host" -> host;
            case "layout" -> layout;
            case "event" -> model.runner.event();
            case "datasets" -> data(model.form.datasets());
            case "record" -> record == null ? null : data(record);
            case "data" -> all == null ? null : data(all);
            case "template", "config", "connectionSet", "sourceSet", "localeSet", "signature", "dataWindow" ->
                throw ScriptFailure.lacking("xfa." + name);
            default -> null;
        };
    }

    @Override
    String type() {
        return "xfa";
    }

    @Override
    String name() {
        return "xfa";
    }

    /** Only a path that starts here leads to its parts, so that none of them hides Acrobat's {@code event}. */
    @Override
    @Nullable
    Object property(String key) {
        Node part = part(key);
        return part != null ? part : super.property(key);
    }

    /** A path that is given to {@code xfa} starts where the script stands. */
    @Override
    List<@Nullable Object> resolve(Arguments given) {
        Container current = model.runner.current();
        List<@Nullable Object> found = current == null ? List.of() : current.resolve(given);
        return found.isEmpty() ? super.resolve(given) : found;
    }

    /** The object {@code xfa.form}, which holds the root subform. */
    private static final class FormRoot extends Node {
        FormRoot(XfaModel model) {
            super(model);
        }

        @Override
        String type() {
            return "form";
        }

        @Override
        String name() {
            return "form";
        }

        @Override
        Node parent() {
            return model.root;
        }

        @Override
        List<Node> children() {
            return List.of(model.container(model.form.root()));
        }

        @Override
        List<@Nullable Object> resolve(Arguments given) {
            List<@Nullable Object> found = super.resolve(given);
            return found.isEmpty() ? model.root.resolve(given) : found;
        }

        @Override
        @Nullable
        Object property(String key) {
            return switch (key) {
                case "execInitialize", "execCalculate", "execValidate" ->
                    children().get(0).property(key);
                case "recalculate", "remerge" -> action(given -> model.calculations.doubtAll());
                case "createNode" -> throw ScriptFailure.lacking(key);
                default -> super.property(key);
            };
        }
    }
}
