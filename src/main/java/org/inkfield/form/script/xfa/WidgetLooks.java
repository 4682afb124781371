package org.inkfield.form.script.xfa;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.form.model.Display;
import org.inkfield.form.model.FieldProperty;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.form.model.WidgetProperty;
import org.inkfield.form.model.WorkingValues;
import org.inkfield.script.formcalc.Promotion;
import org.inkfield.xfa.FormNode;
import org.inkfield.xfa.Property;
import org.inkfield.xfa.model.Container;
import org.inkfield.xfa.model.XfaModel;

/** Gives PDF fields and widgets what scripts have made of their containers, so that every reader shows it. */
record WidgetLooks(XfaScripts scripts, WorkingValues values, XfaModel model) {
    private static final Property RELEVANT = Property.of("@relevant");

    void show(Container container, Property property) {
        String path = property.path();
        if (List.of("@presence", "@relevant", "@access").contains(path)) {
            for (FormNode node : model.within(container.node())) {
                if (path.equals("@access")) {
                    showAccess(model.container(node));
                } else {
                    showPresence(model.container(node));
                }
            }
            return;
        }
        FormField field = scripts.field(container.node());
        if (field != null) {
            showOnField(field, container, property);
        }
        for (Widget widget : scripts.widgets(container.node())) {
            showOnWidget(widget, container, property);
        }
    }

    private void showPresence(Container container) {
        Display display = container.isVisible() ? Display.VISIBLE : Display.HIDDEN;
        for (Container outer = container; outer != null && display == Display.VISIBLE; outer = outer.outer()) {
            String relevant = outer.read(RELEVANT);
            display = !relevant.contains("print")
                    ? display
                    : relevant.contains("-print") ? Display.NO_PRINT : Display.NO_VIEW;
        }
        for (Widget widget : container.members().isEmpty() ? scripts.widgets(container.node()) : List.<Widget>of()) {
            values.set(widget, WidgetProperty.DISPLAY, display);
        }
    }

    /** A radio group has one flag for all of its buttons, so it stays open while any of them is. */
    private void showAccess(Container container) {
        Container group = container.group();
        Container holder = group != null && scripts.field(container.node()) == null ? group : container;
        FormField field = scripts.field(holder.node());
        if (field != null) {
            boolean isOpen = holder.members().isEmpty()
                    ? holder.isOpen()
                    : holder.members().stream()
                            .anyMatch(button -> model.container(button).isOpen());
            // Opening a field that is open tells a fill all the same that the script prepares it for a value.
            values.set(field, FieldProperty.READ_ONLY, true);
            values.set(field, FieldProperty.READ_ONLY, !isOpen);
        }
    }

    private void showOnField(FormField field, Container container, Property property) {
        switch (property.path()) {
            case "validate/@nullTest" ->
                values.set(
                        field, FieldProperty.REQUIRED, container.read(property).equals("error"));
            case "items" -> values.set(field, FieldProperty.OPTIONS, container.choices());
            case "assist/toolTip" -> values.set(field, FieldProperty.TOOLTIP, container.read(property));
            case "value/text/@maxChars" ->
                values.set(field, FieldProperty.CHARACTER_LIMIT, (int) Promotion.number(container.read(property)));
            default -> {}
        }
    }

    /** The border of a field and that of its widget are one in a PDF. */
    private void showOnWidget(Widget widget, Container container, Property property) {
        String path = property.path();
        String part = path.startsWith("ui/") ? path.substring(path.indexOf('/', "ui/".length()) + 1) : path;
        Property holder = property.parent();
        switch (part) {
            case "border/fill/color/@value" ->
                values.set(widget, WidgetProperty.FILL_COLOR, color(container.read(property)));
            case "border/edge/color/@value" ->
                values.set(widget, WidgetProperty.STROKE_COLOR, color(container.read(property)));
            case "border/fill/@presence", "border/edge/@presence" ->
                values.set(
                        widget,
                        part.contains("fill") ? WidgetProperty.FILL_COLOR : WidgetProperty.STROKE_COLOR,
                        container.read(property).equals("visible")
                                ? color(container.read(Property.under(holder, "color/@value")))
                                : List.of());
            case "font/fill/color/@value" ->
                values.set(widget, WidgetProperty.TEXT_COLOR, color(container.read(property)));
            case "font/@size" ->
                values.set(
                        widget,
                        WidgetProperty.TEXT_SIZE,
                        Promotion.number(container.read(property).replace("pt", "")));
            case "caption/value/text" -> {
                if (container.node().widget().equals("button")) {
                    values.set(widget, WidgetProperty.CAPTION, container.read(property));
                }
            }
            default -> {}
        }
    }

    private static List<Double> color(String components) {
        List<Double> color = new ArrayList<>();
        String[] parts = components.split(",", -1);
        for (int i = 0; i < 3; i++) {
            color.add(i < parts.length ? Math.max(0, Math.min(255, Promotion.number(parts[i]))) / 255 : 0);
        }
        return List.copyOf(color);
    }
}
