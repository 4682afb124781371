package org.inkfield.ui.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.drag.Grip;
import org.inkfield.ui.controls.drag.Guides;
import org.inkfield.ui.design.model.Gesture;
import org.inkfield.ui.fill.model.EntriesPart;
import org.jspecify.annotations.Nullable;

/** A page's fields while they are designed: outlines, handles, the numbers of the tab order, and a drag's sketch. */
final class DesignLayer extends Pane {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");
    private static final PseudoClass CONCEALED = PseudoClass.getPseudoClass("concealed");
    private static final double BADGE = 15;
    private static final double DIGIT = 6;

    /** A side shorter than this many pixels has no room for a handle between its corners. */
    private static final double SHORTEST_SIDE = 16;

    private final DesignerTab designer;
    private final PageSlot page;
    private final Map<Widget, Label> outlines = new HashMap<>();
    private final Group handles = new Group();
    private final Group sketched = new Group();
    private final Guides guides;

    DesignLayer(DesignerTab designer, PageSlot page) {
        this.designer = designer;
        this.page = page;
        guides = new Guides(page);
        handles.setManaged(false);
        sketched.setManaged(false);
        setMouseTransparent(true);
        ObservableValue<List<Object>> drawnFor = Bindings.createObjectBinding(
                () -> List.of(
                        designer.modes.designing.get(),
                        designer.ordering.get(),
                        page.scale().get()),
                designer.modes.designing,
                designer.ordering,
                page.scale());
        page.watch(drawnFor, changed -> build());
        page.watch(designer.designing.selectionProperty(), selected -> showSelection());
        page.watch(designer.gesture.sketchProperty(), this::showSketch);
    }

    private void build() {
        outlines.clear();
        getChildren().clear();
        if (!designer.modes.designing.get()) {
            return;
        }
        if (getStylesheets().isEmpty()) {
            Outlines.style(this);
            Guides.style(this);
        }
        List<Widget> widgets = designer.designing.on(page.number());
        List<Node> nodes = new ArrayList<>(widgets.stream().map(this::outline).toList());
        nodes.addAll(List.of(sketched, handles, guides));
        for (int i = 0; designer.ordering.get() && i < widgets.size(); i++) {
            nodes.add(badge(i + 1, page.toLayer(widgets.get(i).box())));
        }
        getChildren().setAll(nodes);
        showSelection();
    }

    private Label outline(Widget widget) {
        FormField field = widget.field();
        boolean showsText = field.kind() == FieldKind.LIST_BOX
                || field.kind() == FieldKind.PUSH_BUTTON
                || !designer.tab
                        .session()
                        .state()
                        .get(EntriesPart.ENTRIES)
                        .values()
                        .get(field)
                        .isEmpty();
        Label outline = Outlines.create("designed");
        Outlines.put(outline, page.toLayer(widget.box()), showsText ? "" : field.name());
        outline.pseudoClassStateChanged(CONCEALED, widget.isHidden());
        outlines.put(widget, outline);
        return outline;
    }

    private static Label badge(int number, Rectangle2D place) {
        var badge = new Label(String.valueOf(number));
        badge.getStyleClass().add("stop");
        double width = BADGE + DIGIT * (badge.getText().length() - 1);
        Views.surround(
                badge, new Rectangle2D(place.getMinX() - width + DIGIT, place.getMinY() - BADGE / 2, width, BADGE), 0);
        return badge;
    }

    private void showSelection() {
        Set<Widget> selected = Set.copyOf(designer.designing.selected());
        outlines.forEach((widget, outline) -> outline.pseudoClassStateChanged(CHOSEN, selected.contains(widget)));
        handles.getChildren().clear();
        selected.stream()
                .filter(widget -> selected.size() == 1 && outlines.containsKey(widget))
                .forEach(widget -> addHandles(page.toLayer(widget.box())));
    }

    private void addHandles(Rectangle2D place) {
        for (Grip grip : Grip.values()) {
            if ((grip.across() != 0 || place.getWidth() >= SHORTEST_SIDE)
                    && (grip.upwards() != 0 || place.getHeight() >= SHORTEST_SIDE)) {
                Region handle = grip.handle();
                grip.put(handle, place);
                handles.getChildren().add(handle);
            }
        }
    }

    private void showSketch(Gesture.@Nullable Sketch sketch) {
        sketched.getChildren().clear();
        guides.hide();
        handles.setVisible(sketch == null);
        if (sketch != null && sketch.page() == page.number()) {
            boolean band = sketch.boxes().isEmpty();
            for (Box box : band ? List.of(sketch.snap().box()) : sketch.boxes()) {
                Label outline = Outlines.create(band ? "band" : "sketch");
                Outlines.put(outline, page.toLayer(box), "");
                sketched.getChildren().add(outline);
            }
            guides.show(sketch.snap());
        }
    }
}
