package org.inkfield.ui.controls.editor;

import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.inkfield.ui.controls.Words;

/** The context menu of text being edited. */
public final class EditorMenu {
    private EditorMenu() {}

    public static void show(TextEditor editor, Node owner, ContextMenuEvent event) {
        Words words = Words.of(EditorMenu.class);
        var menu = new ContextMenu();
        for (ClipboardAction action : ClipboardAction.values()) {
            var item = new MenuItem(words.get(action.name().toLowerCase(Locale.ROOT)));
            boolean takesSelection = action == ClipboardAction.CUT || action == ClipboardAction.COPY;
            item.setDisable(takesSelection && (editor.selection().isEmpty() || editor.isSecret()));
            item.setOnAction(chosen -> action.apply(editor));
            menu.getItems().add(item);
        }
        menu.show(owner.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        event.consume();
    }
}
