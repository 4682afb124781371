package org.inkfield.ui.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.editor.CaretView;
import org.inkfield.ui.controls.editor.EditorMenu;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.fill.model.Choosing;
import org.inkfield.ui.fill.model.FillRules;
import org.inkfield.ui.fill.model.Filling;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A page's widgets, with the ring around the one that has the focus. */
final class FieldLayer extends Pane {
    private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("highlighted");
    private static final double OPENER_WIDTH = 20;
    private static final double WIDEST_TOOLTIP = 420;

    private final FormTab form;
    private final Filling filling;
    private final PageSlot page;
    private final Group inPoints;
    private final CaretView caret;
    private final Region ring = new Region();
    private final StackPane opener = new StackPane();
    private final List<WidgetView> views = new ArrayList<>();
    private @Nullable Tooltip tooltip;

    FieldLayer(FormTab form, PageSlot page) {
        this.form = form;
        this.filling = form.filling;
        this.page = page;
        inPoints = SceneShapes.groupOn(page);
        caret = new CaretView(page.scale());
        ring.getStyleClass().add("focus-ring");
        ring.setMouseTransparent(true);
        opener.getStyleClass().add("opener");
        opener.setOnMousePressed(event -> {
            filling.focus().ifPresent(form.dropdown::toggle);
            event.consume();
        });
        opener.setOnMouseClicked(Event::consume);
        getChildren().addAll(inPoints, ring, opener);
        getStyleClass().add("fields");
        Views.style(this, FieldLayer.class, "fields");

        ObservableValue<Filling.Focus> focus = filling.focusProperty();
        page.watch(filling.layoutsProperty(), layouts -> build(layouts.form()));
        page.watch(filling.entriesProperty(), entries -> refresh());
        page.watch(focus, focused -> refresh());
        page.watch(focus.map(Filling.Focus::editor).flatMap(TextEditor::revisionProperty), revision -> showFocus());
        page.watch(focus.map(Filling.Focus::choosing).flatMap(Choosing::reachedProperty), option -> showFocus());
        page.watch(page.scale(), scale -> showFocus());
        page.watch(form.highlighted, on -> pseudoClassStateChanged(HIGHLIGHTED, on));
        page.watch(form.tab.modeProperty(), mode -> setMouseTransparent(!form.tab.isFilling()));
        page.onDiscard(caret::hide);
    }

    private void build(AcroForm acroForm) {
        views.clear();
        boolean hasScripts = FillRules.hasScripts(acroForm);
        for (Widget widget : FillRules.isFillable(acroForm) ? acroForm.widgets() : List.<Widget>of()) {
            boolean isLive = FillRules.isLive(widget, hasScripts);
            if (widget.page() == page.number() && (isLive || FillRules.takesFocus(widget))) {
                views.add(create(widget, isLive));
            }
        }
        inPoints.getChildren().setAll(views);
        refresh();
    }

    private void refresh() {
        if (filling.entries().form().equals(filling.layouts().form())) {
            Widget focused = filling.focus().map(Filling.Focus::widget).orElse(null);
            views.stream().filter(view -> !view.widget().equals(focused)).forEach(view -> view.rest(filling.entries()));
            showFocus();
        }
    }

    private void showFocus() {
        Filling.Focus focus = filling.focus().orElse(null);
        WidgetView view = focus == null
                ? null
                : views.stream()
                        .filter(each -> each.widget().equals(focus.widget()))
                        .findFirst()
                        .orElse(null);
        ring.setVisible(view != null);
        opener.setVisible(view != null && focus != null && Dropdown.exists(filling.current(focus.field())));
        if (focus == null || view == null || focus.editor() == null) {
            caret.hide();
        }
        if (focus == null || view == null) {
            return;
        }
        view.work(focus, caret);
        Rectangle2D place = page.toLayer(focus.widget().box());
        Views.surround(ring, place, 2);
        if (opener.isVisible()) {
            opener.getChildren()
                    .setAll(new FontIcon(focus.choosing() != null ? Feather.CHEVRON_DOWN : Feather.CALENDAR));
            double height = Math.min(place.getHeight(), OPENER_WIDTH);
            Views.surround(opener, new Rectangle2D(place.getMaxX() + 3, place.getMinY(), OPENER_WIDTH - 4, height), 2);
        }
    }

    private WidgetView create(Widget widget, boolean isLive) {
        var view = new WidgetView(form, widget, isLive);
        view.addEventHandler(MouseEvent.ANY, event -> mouse(view, event));
        view.setOnScroll(event -> scrolled(view, event));
        view.setOnContextMenuRequested(event -> editor(view).ifPresent(editor -> EditorMenu.show(editor, view, event)));
        return view;
    }

    private void mouse(WidgetView view, MouseEvent event) {
        var type = event.getEventType();
        Widget widget = view.widget();
        FieldKind kind = widget.field().kind();
        if (type == MouseEvent.MOUSE_ENTERED) {
            explain(view);
        } else if (type == MouseEvent.MOUSE_PRESSED) {
            if (tooltip != null) {
                tooltip.hide();
                Tooltip.uninstall(view, tooltip);
            }
            if (kind != FieldKind.PUSH_BUTTON) {
                filling.focus(widget);
                FocusNode.refocus(form.tab.viewport());
                pressed(view, event);
            }
        } else if (type == MouseEvent.MOUSE_DRAGGED) {
            editor(view).ifPresent(editor -> caret.point(editor, event));
        } else if (type == MouseEvent.MOUSE_CLICKED && event.getButton() == MouseButton.PRIMARY) {
            if (kind != FieldKind.TEXT
                    && kind != FieldKind.COMBO_BOX
                    && kind != FieldKind.LIST_BOX
                    && FillRules.takesFocus(filling.current(widget))) {
                form.press(widget);
            }
        }
        if (event.getButton() != MouseButton.NONE) {
            event.consume();
        }
    }

    private void pressed(WidgetView view, MouseEvent event) {
        // The scripts of the field that was left may have closed this one.
        Filling.Focus focus = filling.focus().orElse(null);
        if (focus == null) {
            return;
        }
        TextEditor editor = focus.editor();
        Choosing choosing = focus.choosing();
        if (editor != null) {
            form.dropdown.close();
            caret.point(editor, event);
        } else if (choosing != null && event.getButton() == MouseButton.PRIMARY) {
            if (focus.field().kind() == FieldKind.COMBO_BOX) {
                form.dropdown.toggle(focus);
            } else if (view.optionAt(event) >= 0) {
                choosing.choose(view.optionAt(event));
            }
        }
    }

    private void scrolled(WidgetView view, ScrollEvent event) {
        Optional<Choosing> choosing = filling.focus()
                .filter(focus -> focus.widget().equals(view.widget()))
                .map(Filling.Focus::choosing);
        if (choosing.isPresent()
                && !event.isShortcutDown()
                && view.scrollList(choosing.get(), (int) -Math.signum(event.getDeltaY()))) {
            event.consume();
        }
    }

    /** One tooltip serves the page, because each is a window of its own. */
    private void explain(WidgetView view) {
        FormField field = view.widget().field();
        if (tooltip == null) {
            tooltip = new Tooltip();
            tooltip.setWrapText(true);
            tooltip.setMaxWidth(WIDEST_TOOLTIP);
        }
        String text = form.advice
                .problem(field)
                .map(Hint::text)
                .orElse(
                        filling.current(field).label().equals(field.label())
                                ? form.labels.get().found(field).orElse("")
                                : filling.current(field).label());
        tooltip.setText(text);
        Tooltip.uninstall(view, tooltip);
        if (!text.isEmpty()
                && filling.focus()
                        .filter(focus -> focus.widget().equals(view.widget()))
                        .isEmpty()) {
            Tooltip.install(view, tooltip);
        }
    }

    private Optional<TextEditor> editor(WidgetView view) {
        return filling.focus()
                .filter(focus -> focus.widget().equals(view.widget()))
                .map(Filling.Focus::editor);
    }
}
