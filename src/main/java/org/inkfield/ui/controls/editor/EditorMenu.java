package org.inkfield.ui.controls.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Words;

/** The context menu of text being edited. */
public final class EditorMenu {
    private EditorMenu() {}

    public static void show(TextEditor editor, Node owner, ContextMenuEvent event) {
        Words words = Words.of(EditorMenu.class);
        boolean hasNothingToCopy = editor.selection().isEmpty() || editor.isSecret();
        List<MenuItem> items = new ArrayList<>();
        for (ClipboardAction action : ClipboardAction.values()) {
            boolean takesSelection = action == ClipboardAction.CUT || action == ClipboardAction.COPY;
            String text = words.get(action.name().toLowerCase(Locale.ROOT));
            items.add(MenuItems.of(text, !(takesSelection && hasNothingToCopy), () -> action.apply(editor)));
        }
        MenuItems.popUp(owner, event.getScreenX(), event.getScreenY(), items.toArray(MenuItem[]::new));
        event.consume();
    }
}
