package org.inkfield.ui.design;

import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.design.model.Arrangement;

/** The context menu of the selected fields. */
final class FieldMenu {
    private static final Words WORDS = Words.of(FieldMenu.class);

    private FieldMenu() {}

    static void show(Studio studio, double screenX, double screenY) {
        if (!studio.modes.designing.get()) {
            return;
        }
        Node pages = studio.tab.viewport().node();
        int count = studio.designing.selected().size();
        MenuItem paste = item(WORDS.get("paste"), !studio.clipboard.isEmpty(), edit(pages, EditEvent.PASTE));
        var menu = new ContextMenu(paste, item(WORDS.get("select-all"), true, edit(pages, EditEvent.SELECT_ALL)));
        if (count > 0) {
            menu.getItems()
                    .setAll(
                            item(WORDS.get("cut"), true, edit(pages, EditEvent.CUT)),
                            item(WORDS.get("copy"), true, edit(pages, EditEvent.COPY)),
                            paste,
                            item(WORDS.get("duplicate"), true, studio.duplicate::run),
                            item(WORDS.get("delete"), true, studio.delete::run),
                            new SeparatorMenuItem(),
                            arrangements(studio, count),
                            item(
                                    WORDS.get("group"),
                                    studio.edits.canGroup(),
                                    () -> studio.attempt(studio.edits::group)),
                            item(WORDS.get("properties"), true, studio::rename));
        }
        // Owned by the window, since a menu that a node owns ignores clicks on that node and stays open.
        menu.show(pages.getScene().getWindow(), screenX, screenY);
    }

    private static Menu arrangements(Studio studio, int count) {
        var menu = new Menu(WORDS.get("arrange"));
        menu.setDisable(count < 2);
        for (Arrangement each : Arrangement.values()) {
            menu.getItems()
                    .add(item(
                            each.title(),
                            count >= each.fewest(),
                            () -> studio.attempt(() -> studio.edits.arrange(each))));
        }
        return menu;
    }

    private static Runnable edit(Node pages, EventType<EditEvent> type) {
        return () -> pages.fireEvent(new EditEvent(type));
    }

    private static MenuItem item(String text, boolean enabled, Runnable action) {
        var item = new MenuItem(text);
        item.setDisable(!enabled);
        item.setOnAction(event -> action.run());
        return item;
    }
}
