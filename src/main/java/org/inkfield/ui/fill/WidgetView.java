package org.inkfield.ui.fill;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Rectangle;
import org.inkfield.field.FieldKind;
import org.inkfield.form.appearance.FieldLayout;
import org.inkfield.form.appearance.ListLayout;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.editor.CaretView;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.fill.model.Choosing;
import org.inkfield.ui.fill.model.FillRules;
import org.inkfield.ui.fill.model.Filling;
import org.inkfield.ui.fill.model.FormEntries;
import org.jspecify.annotations.Nullable;

/** One widget on the page, in its layout space: its drawing, and over that the tint that says it can be filled. */
final class WidgetView extends Group {
    private static final PseudoClass ACTIVE = PseudoClass.getPseudoClass("active");
    private static final PseudoClass REQUIRED = PseudoClass.getPseudoClass("required");
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");
    private static final PseudoClass OVERFLOWING = PseudoClass.getPseudoClass("overflowing");

    private final FormTab form;
    private final Widget widget;
    private final boolean isLive;
    private final Group drawn = new Group();
    private final Rectangle tint;

    /** The widget as scripts have left it, and its drawing. */
    private Widget current;

    private WidgetDrawing drawing;
    private @Nullable FormEntries shown;
    private @Nullable ListLayout rows;
    private Point scroll = new Point(0, 0);
    private int revealedOption = -1;

    WidgetView(FormTab form, Widget widget, boolean isLive) {
        this.form = form;
        this.widget = widget;
        this.isLive = isLive;
        current = widget;
        drawing = new WidgetDrawing(form, widget);
        FormField field = widget.field();
        tint = SceneShapes.rectangle(widget.layoutBox(), "tint");
        if (field.kind() == FieldKind.RADIO_GROUP) {
            tint.setArcWidth(widget.height() / 2);
            tint.setArcHeight(widget.height() / 2);
        }
        getTransforms().add(SceneShapes.affine(widget.toDisplay()));
        getChildren().addAll(drawn, tint);
        drawn.setMouseTransparent(true);
        showAccess();
        setAccessibleRole(AccessibleRoles.of(field));
    }

    Widget widget() {
        return widget;
    }

    private void follow(FormEntries entries) {
        Widget now = entries.values().current(widget);
        if (!now.equals(current)) {
            current = now;
            drawing = new WidgetDrawing(form, now);
            shown = null;
            rows = null;
            showAccess();
        }
    }

    private void showAccess() {
        getStyleClass().setAll(styleClass());
        setVisible(!current.isHidden());
        setMouseTransparent(!FillRules.takesFocus(current));
    }

    /** Draws the widget as it will be saved, unless it is drawn so already. */
    void rest(FormEntries entries) {
        follow(entries);
        FormField field = current.field();
        FormEntries before = shown;
        shown = entries;
        if (before != null
                && !entries.differs(field, before)
                && !entries.differsByScripts(field, before)
                && entries.shrinks() == before.shrinks()
                && entries.values().isSet(field) == before.values().isSet(field)) {
            return;
        }
        rows = null;
        scroll = new Point(0, 0);
        if (isLive && !current.isHidden()) {
            drawn.getChildren().setAll(drawing.atRest(entries));
        }
        Optional<Hint.Tone> trouble = form.advice.problem(field).map(Hint::tone);
        mark(
                false,
                trouble.orElse(Hint.Tone.NOTE),
                field.isRequired() && entries.values().get(field).isEmpty());
    }

    /** Draws the widget with the focus. */
    void work(Filling.Focus focus, CaretView caret) {
        FormEntries entries = form.filling.entries();
        follow(entries);
        TextEditor editor = focus.editor();
        Choosing choosing = focus.choosing();
        if (editor != null) {
            show(edited(editor, entries, caret));
        } else if (choosing != null && widget.field().kind() == FieldKind.LIST_BOX) {
            show(listed(choosing));
        } else {
            shown = null;
            rest(entries);
        }
        shown = null;
        mark(true, Hint.Tone.NOTE, false);
    }

    /** Returns the option of a list box under the pointer, or -1. */
    int optionAt(MouseEvent event) {
        Point2D local = sceneToLocal(event.getSceneX(), event.getSceneY());
        return rows == null
                ? -1
                : rows.rows().stream()
                        .filter(row ->
                                row.box().contains(new Point(row.box().center().x(), local.getY())))
                        .mapToInt(ListLayout.Row::option)
                        .findFirst()
                        .orElse(-1);
    }

    /** Scrolls a list box that has the focus, and returns whether it moved. */
    boolean scrollList(Choosing choosing, int steps) {
        if (rows == null || rows.rows().isEmpty()) {
            return false;
        }
        int top = rows.topIndex() + steps;
        boolean moves = top >= 0
                && top + rows.rows().size() - 1 <= current.field().options().size();
        if (moves) {
            rows = drawing.style().list(List.of(), top);
            show(listed(choosing));
        }
        return moves;
    }

    private Node listed(Choosing choosing) {
        int top = (rows != null ? rows : drawing.style().list(choosing.selected())).topIndex();
        int cursor = choosing.cursor();
        if (cursor >= 0 && cursor != revealedOption && rows != null) {
            long whole = rows.rows().stream().filter(row -> row.box().y() >= 0).count();
            top = Math.max(Math.min(top, cursor), cursor - (int) Math.max(1, whole) + 1);
        }
        revealedOption = cursor;
        ListLayout plain = drawing.style().list(List.of(), top);
        List<Integer> selected = choosing.selected();
        rows = new ListLayout(
                plain.rows().stream()
                        .map(row -> new ListLayout.Row(
                                row.option(), row.box(), row.label(), selected.contains(row.option())))
                        .toList(),
                plain.topIndex());
        return drawing.list(rows, widget.field().isMultiSelect() ? cursor : -1);
    }

    private Node edited(TextEditor editor, FormEntries entries, CaretView caret) {
        FieldLayout layout = form.filling.layouts().layout(current, editor.shown(), entries.shrinks());
        caret.show(editor);
        Box clip = drawing.style().clip();
        Box at = editor.caretBox();
        // Text that overflows scrolls, as little as keeps the caret in sight.
        scroll = layout.overflows()
                ? new Point(
                        Math.max(clip.x() + 1 - at.x(), Math.min(scroll.x(), clip.right() - 1 - at.x())),
                        layout.lines().size() > 1 && !layout.isComb()
                                ? Math.max(0, Math.max(clip.y() - at.y(), Math.min(scroll.y(), clip.top() - at.top())))
                                : 0)
                : new Point(0, 0);
        var content = new Group(caret, drawing.text(layout, scroll, false));
        content.setTranslateX(scroll.x());
        content.setTranslateY(scroll.y());
        return content;
    }

    private void show(Node content) {
        List<Node> shapes = drawing.frame();
        shapes.add(drawing.clipped(content));
        shapes.addAll(drawing.over());
        drawn.getChildren().setAll(shapes);
    }

    private void mark(boolean active, Hint.Tone trouble, boolean required) {
        pseudoClassStateChanged(ACTIVE, active);
        pseudoClassStateChanged(INVALID, trouble == Hint.Tone.ERROR);
        pseudoClassStateChanged(OVERFLOWING, trouble == Hint.Tone.WARNING);
        pseudoClassStateChanged(REQUIRED, required);
    }

    private String styleClass() {
        FormField field = widget.field();
        if (!FillRules.takesFocus(current) || field.kind() == FieldKind.PUSH_BUTTON) {
            return field.kind() == FieldKind.PUSH_BUTTON ? "button-widget" : "fixed-widget";
        }
        return FillRules.takesTyping(field) ? "text-widget" : "choice-widget";
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        FormField field = widget.field();
        return switch (attribute) {
            case HELP -> form.label(field);
            case TEXT -> AccessibleRoles.text(field, form.label(field), form.filling.entries());
            case SELECTED -> form.filling.entries().showsOn(widget);
            case CHILDREN -> FXCollections.emptyObservableList();
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }
}
