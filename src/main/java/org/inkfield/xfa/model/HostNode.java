package org.inkfield.xfa.model;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.formcalc.Promotion;
import org.inkfield.xfa.FormNode;
import org.jspecify.annotations.Nullable;

/**
 * The object {@code xfa.host}. It answers as a recent Adobe Reader does, because forms turn away any other, and tells
 * nothing about the machine.
 */
final class HostNode extends Node {
    private final Map<String, Object> settings = new HashMap<>(
            Map.of("calculationsEnabled", true, "validationsEnabled", true, "title", "", "currentPage", 0.0));

    HostNode(XfaModel model) {
        super(model);
    }

    @Override
    String type() {
        return "hostPseudoModel";
    }

    /** Tells whether scripts have left calculations or validations on. */
    boolean isOn(String setting) {
        return Promotion.number(settings.get(setting)) != 0;
    }

    @Override
    @Nullable
    Object property(String key) {
        FormHost host = model.host;
        return switch (key) {
            case "name" -> "Acrobat";
            case "appType", "variation" -> "Reader";
            case "version" -> "21.00720099";
            case "language" -> "ENU";
            case "platform" -> "WIN";
            case "numPages" -> (double) host.pageCount();
            case "messageBox" ->
                (HostFunction) given -> {
                    model.runner.noteAlert();
                    return (double) host.alert(
                            model.runner.current(), text(given.get(0)), text(given.get(1)), integer(given.get(3)));
                };
            case "response" -> (HostFunction) this::response;
            case "setFocus", "openList" -> action(this::focus);
            case "getFocus" -> (HostFunction) given -> model.focused();
            case "resetData" -> action(this::reset);
            case "print" -> action(given -> host.print());
            case "beep", "pageUp", "pageDown" -> action(given -> {});
            case "currentDateTime" ->
                (HostFunction) given -> DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmssXXX")
                        .format(OffsetDateTime.now(ZoneId.systemDefault()));
            case "gotoURL", "exportData", "importData" ->
                action(given -> host.notPerformed(model.runner.current(), key));
            default -> settings.containsKey(key) ? settings.get(key) : super.property(key);
        };
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        return settings.replace(key, value instanceof Boolean || value instanceof Double ? value : text(value)) != null;
    }

    /** Nobody is asked, which a script takes for Cancel. */
    private @Nullable Object response(Arguments given) {
        Container current = model.runner.current();
        if (current != null) {
            model.host.failed(current, ScriptFailure.lacking("an answer to " + text(given.get(0))));
        }
        return null;
    }

    private void focus(Arguments given) {
        Object target = given.get(0) instanceof Node node ? node : first(model.root.resolve(given));
        if (target instanceof Container field) {
            model.host.focus(field);
        }
    }

    private void reset(Arguments given) {
        String paths = given.get(0) instanceof Node node ? node.path() : text(given.get(0));
        for (String path : paths.isBlank() ? List.of("$form.#subform") : List.of(paths.split(",", 0))) {
            for (Object found : model.root.resolve(new Arguments(List.of(path)))) {
                List<FormNode> all = found instanceof Container container ? model.within(container.node) : List.of();
                for (FormNode node : all) {
                    Container field = model.container(node);
                    // A page's number would only be worked out again as the same.
                    boolean isFixed = !node.holdsValue() || (node.answers("ready") && !field.isOpen());
                    if (field.hasValue() && (field.group() == null || all.size() == 1) && !isFixed) {
                        field.setValue(node.initialValue());
                        model.calculations.release(field);
                    }
                }
            }
        }
    }
}
