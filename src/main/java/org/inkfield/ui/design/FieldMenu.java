package org.inkfield.ui.design;

import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Arrangement;

/** The context menu of the selected fields. */
final class FieldMenu {
    private static final Words WORDS = Words.of(FieldMenu.class);

    static void show(DesignerTab designer, ContextMenuEvent request) {
        request.consume();
        if (!designer.modes.designing.get()) {
            return;
        }
        Node pages = designer.tab.viewport().node();
        int count = designer.designing.selected().size();
        MenuItem paste = MenuItems.of(WORDS.get("paste"), !designer.clipboard.isEmpty(), edit(pages, EditEvent.PASTE));
        MenuItem[] items = {paste, MenuItems.of(WORDS.get("select-all"), edit(pages, EditEvent.SELECT_ALL))};
        if (count > 0) {
            items = new MenuItem[] {
                MenuItems.of(WORDS.get("cut"), edit(pages, EditEvent.CUT)),
                MenuItems.of(WORDS.get("copy"), edit(pages, EditEvent.COPY)),
                paste,
                MenuItems.of(WORDS.get("duplicate"), designer.duplicate::run),
                MenuItems.of(WORDS.get("delete"), designer.delete::run),
                new SeparatorMenuItem(),
                arrangements(designer, count),
                MenuItems.of(
                        WORDS.get("group"), designer.edits.canGroup(), () -> designer.attempt(designer.edits::group)),
                MenuItems.of(WORDS.get("properties"), designer::rename)
            };
        }
        MenuItems.popUp(pages, request.getScreenX(), request.getScreenY(), items);
    }

    private static Menu arrangements(DesignerTab designer, int count) {
        var menu = new Menu(WORDS.get("arrange"));
        menu.setDisable(count < 2);
        for (Arrangement each : Arrangement.values()) {
            menu.getItems()
                    .add(MenuItems.of(
                            each.title(),
                            count >= each.fewest(),
                            () -> designer.attempt(() -> designer.edits.arrange(each))));
        }
        return menu;
    }

    private static Runnable edit(Node pages, EventType<EditEvent> type) {
        return () -> pages.fireEvent(new EditEvent(type));
    }
}
