package org.inkfield.form.script.xfa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.form.script.FormScripts;
import org.inkfield.form.script.ScriptHost;
import org.inkfield.form.script.ScriptSession;
import org.inkfield.form.script.acrobat.AcrobatScripts;
import org.inkfield.xfa.DataNode;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Scripts;
import org.inkfield.xfa.XfaData;
import org.inkfield.xfa.model.CompiledScripts;
import org.jspecify.annotations.Nullable;

/** The XFA scripts of one hybrid form, and which of its containers each PDF field and widget shows. */
public final class XfaScripts implements FormScripts {
    private static final List<String> ACTIVITIES = List.of(
            "initialize",
            "docReady",
            "enter",
            "change",
            "exit",
            "click",
            "mouseEnter",
            "mouseDown",
            "mouseUp",
            "mouseExit",
            "validate",
            "preSave",
            Scripts.ANOTHER);

    final AcroForm form;
    final XfaData data;
    final CompiledScripts compiled = new CompiledScripts();
    final AcrobatScripts acrobat;
    private final Map<FormNode, FormField> fields = new HashMap<>();
    private final Map<DataNode, FormField> byData = new HashMap<>();
    private final boolean isNeeded;

    public XfaScripts(AcroForm form, XfaData data) {
        this.form = form;
        this.data = data;
        this.acrobat = new AcrobatScripts(form);
        for (FormField field : form.fields()) {
            FormNode node = data.node(field.index());
            if (node != null) {
                fields.putIfAbsent(node, field);
            }
            if (node != null && node.data() != null) {
                byData.putIfAbsent(node.data(), field);
            }
        }
        this.isNeeded = !fields.isEmpty() && isActive(data.root());
    }

    private boolean isActive(FormNode node) {
        for (FormNode child : node.children()) {
            if (isActive(child)) {
                return true;
            }
        }
        if (!node.isActive()) {
            return false;
        }
        FormField field = fields.get(node);
        boolean isTyped = field != null && node.isPictured() && node.holdsValue() && !field.isReadOnly();
        boolean isCalculated = node.answers("calculate") && !node.widget().equals("barcode");
        return isTyped
                || isCalculated
                || ACTIVITIES.stream().anyMatch(node::answers)
                || (node.answers("ready") && !onlyNumbersPages(node));
    }

    /**
     * Tells whether a field's ready scripts only give it its page's number, which it got when the pages were fixed. Most
     * forms have such fields, and would otherwise load the engine for nothing.
     */
    boolean onlyNumbersPages(FormNode node) {
        FormField field = fields.get(node);
        boolean isDone = node.element().tag().equals("field")
                && (field == null || !node.holdsValue() || !field.storedValue().isEmpty());
        for (Element event : isDone ? node.element().children("event") : List.<Element>of()) {
            String rest = event.child("script").text().replace("this.rawValue", "");
            isDone &= !event.attribute("activity", "").equals("ready")
                    || (rest.contains("layout.")
                            && List.of("rawValue", "presence", "access").stream()
                                    .noneMatch(rest::contains));
        }
        return isDone;
    }

    /** Returns the PDF field that shows a container, or null. */
    @Nullable
    FormField field(FormNode node) {
        return fields.get(node);
    }

    /** Returns a PDF field that has a container's value, if only because both are bound to the same data, or null. */
    @Nullable
    FormField holder(FormNode node) {
        FormField field = fields.get(node);
        return field != null || node.data() == null || !node.children().isEmpty() ? field : byData.get(node.data());
    }

    /** Returns the container that a widget shows, which in a radio group is one of its buttons, or null. */
    @Nullable
    FormNode node(Widget widget) {
        FormField field = form.fields().get(widget.field().index());
        FormNode node = data.node(field.index());
        if (node != null
                && !node.children().isEmpty()
                && !field.showsText()
                && !widget.onState().isEmpty()) {
            List<String> value = form.xfa().dataValues(field, field.selecting(widget.original()));
            for (FormNode button : node.children()) {
                if (value.contains(button.onValue())) {
                    return button;
                }
            }
        }
        return node;
    }

    /** Returns the widgets that show a field or a button of an exclusive group. */
    List<Widget> widgets(FormNode node) {
        FormField field = fields.get(node);
        if (field != null) {
            return field.widgets();
        }
        FormField group = node.parent() == null ? null : fields.get(node.parent());
        return group == null
                ? List.of()
                : group.widgets().stream()
                        .filter(widget -> node.equals(node(widget)))
                        .toList();
    }

    @Override
    public boolean isNeeded() {
        return isNeeded;
    }

    @Override
    public ScriptSession start(WorkingValues values, ScriptHost host) {
        return new XfaSession(this, values, host);
    }
}
