package org.inkfield.form.script.xfa;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.form.model.FormField;
import org.inkfield.format.picture.Canonical;
import org.inkfield.xfa.Element;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.model.Container;
import org.inkfield.xfa.model.XfaModel;

/**
 * What scripts may change while a form opens. They are written for a blank form, so they must not undo what an earlier
 * sitting left: values, and whatever the saved state records.
 */
final class Opening {
    private static final Property OVERRIDE_POLICY = Property.of("calculate/@override");

    private final XfaScripts scripts;
    private final XfaModel model;
    private final Set<FormNode> assigned = new HashSet<>();

    Opening(XfaScripts scripts, XfaModel model) {
        this.scripts = scripts;
        this.model = model;
    }

    boolean permits(Container container, Property property, Object value) {
        if (property.equals(Property.VALUE)) {
            FormNode node = container.node().valueHolder();
            boolean permits = assigned.contains(node) || !keepsValue(container, value.equals(""));
            if (permits) {
                assigned.add(node);
            } else if (isCalculating(container) && differ(model.value(container), value.toString())) {
                // Another program has let a person override the calculation, and has not recorded that.
                model.entered(container);
            }
            return permits;
        }
        Element saved = scripts.data.bound().saved(container.node());
        if (property.in(saved) != null) {
            return false;
        }
        boolean hides = property.equals(Property.PRESENCE) && !value.equals("visible");
        boolean locks = property.equals(Property.ACCESS) && !value.equals("open");
        if (hides || locks) {
            return model.within(container.node()).stream().noneMatch(node -> isFilledAndOpen(node, hides));
        }
        return !property.equals(Property.ACCESS) || !isLockedWhole();
    }

    private boolean isCalculating(Container container) {
        return container.node().answers("calculate") && container.equals(model.current());
    }

    private static boolean differ(String one, String other) {
        BigDecimal first = Canonical.number(one);
        BigDecimal second = Canonical.number(other);
        return (first == null || second == null) ? !one.equals(other) : first.compareTo(second) != 0;
    }

    private boolean keepsValue(Container container, boolean isCleared) {
        FormNode node = container.node().valueHolder();
        String held = model.value(model.container(node));
        if (held.isEmpty() || held.equals(node.initialValue()) || held.equals(node.offValue())) {
            return false;
        }
        if (isCalculating(container)) {
            return List.of("ignore", "warning").contains(container.read(OVERRIDE_POLICY))
                    && !"0".equals(Property.OVERRIDE.in(scripts.data.bound().saved(node)));
        }
        FormField field = scripts.holder(node);
        return field == null || !field.isReadOnly() || isCleared;
    }

    private boolean isFilledAndOpen(FormNode node, boolean isAboutShowing) {
        FormField field = scripts.field(node);
        return field != null
                && !(isAboutShowing ? field.isHidden() : field.isReadOnly())
                && !node.answers("calculate")
                && scripts.form.xfa().value(field).isOn()
                && !assigned.contains(node.valueHolder())
                && !model.value(model.container(node)).equals(node.initialValue())
                && (isAboutShowing ? !field.isReadOnly() : !field.isHidden());
    }

    /** Tells whether someone has made every field read-only, of which the XFA knows nothing. */
    private boolean isLockedWhole() {
        return scripts.form.fields().stream()
                        .allMatch(field -> field.isReadOnly() || !field.kind().holdsValue())
                && scripts.form.fields().stream()
                        .anyMatch(field -> field.storedValue().isOn());
    }
}
