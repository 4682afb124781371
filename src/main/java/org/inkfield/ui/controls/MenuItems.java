package org.inkfield.ui.controls;

import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;

/** Plain menu items, and the context menus that are made of them. */
public final class MenuItems {
    private MenuItems() {}

    /** The text is shown as it stands, since a file's or a column's name may hold an underscore. */
    public static MenuItem of(String text, Runnable action) {
        var item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem of(String text, boolean enabled, Runnable action) {
        MenuItem item = of(text, action);
        item.setDisable(!enabled);
        return item;
    }

    /** The window owns the menu, since one that a node owns ignores clicks on that node and stays open. */
    public static void popUp(Node over, double screenX, double screenY, MenuItem... items) {
        new ContextMenu(items).show(over.getScene().getWindow(), screenX, screenY);
    }
}
