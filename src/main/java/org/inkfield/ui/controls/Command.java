package org.inkfield.ui.controls;

import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * Something the user can ask for, from a menu, a button or the keyboard.
 *
 * @param id the id of its button; its menu item's has "-item" added
 * @param label its text, which may change
 * @param selected the switch that the command flips, for one that is shown with a tick
 */
public record Command(
        String id,
        ObservableValue<String> label,
        Runnable action,
        @Nullable Ikon icon,
        @Nullable KeyCombination shortcut,
        ObservableValue<Boolean> enabled,
        @Nullable ObservableValue<Boolean> selected) {

    public static Command of(String id, String text, Runnable action) {
        return new Command(
                id, new SimpleStringProperty(text), action, null, null, new SimpleBooleanProperty(true), null);
    }

    public String text() {
        return label.getValue();
    }

    public Command labelled(ObservableValue<String> text) {
        return new Command(id, text, action, icon, shortcut, enabled, selected);
    }

    public Command icon(Ikon newIcon) {
        return new Command(id, label, action, newIcon, shortcut, enabled, selected);
    }

    /** Takes keys such as {@code Shortcut+Shift+S}, where Shortcut is Command on macOS and Ctrl elsewhere. */
    public Command shortcut(String keys) {
        return new Command(id, label, action, icon, KeyCombination.valueOf(keys), enabled, selected);
    }

    /** Takes the keys for Windows and Linux, and those for macOS. */
    public Command shortcut(String keys, String macKeys) {
        return shortcut(System.getProperty("os.name").startsWith("Mac") ? macKeys : keys);
    }

    public Command enabledWhen(ObservableValue<Boolean> condition) {
        return new Command(id, label, action, icon, shortcut, condition, selected);
    }

    public Command selectedWhen(ObservableValue<Boolean> condition) {
        return new Command(id, label, action, icon, shortcut, enabled, condition);
    }

    public void run() {
        if (enabled.getValue()) {
            action.run();
        }
    }

    /** Returns the text with the shortcut, for a tooltip. */
    public String description() {
        String name = text().replace("…", "");
        return shortcut == null ? name : name + "  (" + shortcut.getDisplayText() + ")";
    }

    /** Returns a button with the command's icon or, where it has none, its text. */
    public Button button() {
        var button = new Button();
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setOnAction(event -> run());
        button.disableProperty()
                .bind(BooleanExpression.booleanExpression(enabled).not());
        if (icon == null) {
            button.textProperty().bind(label);
            return button;
        }
        return Views.iconOnly(button, icon, description());
    }

    /** Returns a menu item that follows the command's text, and its tick where it has one. */
    public MenuItem menuItem() {
        MenuItem item = selected == null ? new MenuItem() : ticked(selected);
        item.setId(id + "-item");
        item.setMnemonicParsing(false);
        item.textProperty().bind(label);
        item.setAccelerator(shortcut);
        item.disableProperty().bind(BooleanExpression.booleanExpression(enabled).not());
        item.setOnAction(event -> {
            run();
            if (item instanceof CheckMenuItem check && selected != null) {
                check.setSelected(selected.getValue());
            }
        });
        return item;
    }

    private static MenuItem ticked(ObservableValue<Boolean> selected) {
        var item = new CheckMenuItem();
        // A property between the two, because a click sets the tick and a bound tick could not be set.
        var follower = new SimpleBooleanProperty();
        follower.bind(selected);
        follower.subscribe(on -> item.setSelected(on));
        item.setUserData(follower);
        return item;
    }
}
