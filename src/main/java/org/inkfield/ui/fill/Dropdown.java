package org.inkfield.ui.fill;

import atlantafx.base.controls.Calendar;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.function.Predicate;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.DateCell;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.controls.editor.TextEditor;
import org.inkfield.ui.fill.model.Choosing;
import org.inkfield.ui.fill.model.Filling;
import org.jspecify.annotations.Nullable;

/** A combo box's list or a date field's calendar, under the field. The field keeps the focus and passes keys on. */
final class Dropdown {
    private static final double GAP = 4;

    private final Viewport viewport;
    private final Filling filling;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private @Nullable StackPane panel;
    private Predicate<KeyEvent> keys = event -> false;

    Dropdown(Viewport viewport, Filling filling) {
        this.viewport = viewport;
        this.filling = filling;
        viewport.movements().addListener((Observable moved) -> follow());
        filling.focusProperty().addListener((focus, before, now) -> close());
    }

    static boolean exists(FormField field) {
        return field.kind() == FieldKind.COMBO_BOX
                ? !field.options().isEmpty()
                : field.kind() == FieldKind.TEXT
                        && !field.scripts().datePattern().isEmpty();
    }

    ObservableValue<Boolean> openProperty() {
        return open;
    }

    boolean isOpen() {
        return open.get();
    }

    void toggle(Filling.Focus focus) {
        boolean wasOpen = isOpen();
        close();
        Choosing choosing = focus.choosing();
        TextEditor editor = focus.editor();
        if (wasOpen || !exists(filling.current(focus.field()))) {
            return;
        }
        if (choosing != null) {
            double width = focus.widget().box().width() * viewport.scale().get();
            show(new OptionList(filling.current(focus.field()), choosing, width, this::finish));
            keys = event -> event.getCode() == KeyCode.ENTER && finish();
        } else if (editor != null) {
            show(calendar(focus.field(), editor));
        }
    }

    void close() {
        if (panel != null) {
            viewport.overlay().getChildren().remove(panel);
            panel = null;
            open.set(false);
        }
    }

    /** Returns whether the key was meant for the open list or calendar. */
    boolean takes(KeyEvent event) {
        return isOpen() && (event.getCode() == KeyCode.ESCAPE ? finish() : keys.test(event));
    }

    private boolean finish() {
        FocusNode.refocus(viewport);
        close();
        return true;
    }

    private Region calendar(FormField field, TextEditor editor) {
        var calendar = new Calendar(field.scripts().date(editor.text()).orElse(LocalDate.now(ZoneId.systemDefault())));
        Runnable pick = () -> {
            finish();
            editor.selectAll();
            editor.paste(field.scripts().spell(calendar.getValue()));
        };
        // A click on the day that is already marked changes no value, so clicks count and changes do not.
        calendar.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            LocalDate day =
                    Views.under(event, DateCell.class).map(DateCell::getItem).orElse(null);
            if (day != null) {
                calendar.setValue(day);
                pick.run();
                event.consume();
            }
        });
        keys = event -> {
            LocalDate date = calendar.getValue();
            int months = event.isShiftDown() ? 12 : 1;
            switch (event.getCode()) {
                case LEFT -> calendar.setValue(date.minusDays(1));
                case RIGHT -> calendar.setValue(date.plusDays(1));
                case UP -> calendar.setValue(date.minusWeeks(1));
                case DOWN -> calendar.setValue(date.plusWeeks(1));
                case PAGE_UP -> calendar.setValue(date.minusMonths(months));
                case PAGE_DOWN -> calendar.setValue(date.plusMonths(months));
                case ENTER -> pick.run();
                default -> {
                    if (!event.getCode().isModifierKey()) {
                        close();
                    }
                    return false;
                }
            }
            return true;
        };
        // A click on the arrows of the month gives the calendar itself the focus.
        calendar.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            FocusNode.refocus(viewport);
            takes(event);
            event.consume();
        });
        return calendar;
    }

    private void show(Region content) {
        panel = new StackPane(content);
        panel.getStyleClass().add("dropdown");
        panel.setManaged(false);
        panel.setOnScroll(Event::consume);
        panel.setOnMousePressed(Event::consume);
        Views.style(panel, Dropdown.class, "fields");
        viewport.overlay().getChildren().add(panel);
        panel.applyCss();
        panel.autosize();
        panel.layout();
        follow();
        open.set(true);
    }

    private void follow() {
        Filling.Focus focus = filling.focus().orElse(null);
        if (panel == null || focus == null) {
            return;
        }
        Region view = viewport.overlay();
        Rectangle2D place =
                viewport.toOverlay(focus.widget().page(), focus.widget().box());
        double above = place.getMinY() - GAP - panel.getHeight();
        boolean below = place.getMaxY() + GAP + panel.getHeight() <= view.getHeight() || above < 0;
        panel.relocate(
                Math.rint(Math.max(0, Math.min(place.getMinX() - 2, view.getWidth() - panel.getWidth() - 4 * GAP))),
                Math.rint(below ? Math.min(place.getMaxY() + GAP, view.getHeight() - panel.getHeight()) : above));
    }
}
