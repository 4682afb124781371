package org.inkfield.ui.controls.editor;

import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.Views;
import org.jspecify.annotations.Nullable;

/** Cut, Copy, Paste and Select All on an editor, from the keyboard or a menu. */
enum ClipboardAction {
    CUT,
    COPY,
    PASTE,
    SELECT_ALL;

    static ClipboardAction of(EditEvent event) {
        return valueOf(event.getEventType().getName());
    }

    static @Nullable ClipboardAction of(KeyEvent event) {
        boolean shortcut = event.isShortcutDown() && !event.isAltDown() && !event.isShiftDown();
        return switch (event.getCode()) {
            case X -> shortcut ? CUT : null;
            case C -> shortcut ? COPY : null;
            case V -> shortcut ? PASTE : null;
            case A -> shortcut ? SELECT_ALL : null;
            case INSERT -> shortcut ? COPY : event.isShiftDown() ? PASTE : null;
            case DELETE -> event.isShiftDown() && !event.isShortcutDown() ? CUT : null;
            default -> null;
        };
    }

    void apply(TextEditor editor) {

        if (this == SELECT_ALL) {
            editor.selectAll();
        } else if (this == PASTE) {
            String text = Clipboard.getSystemClipboard().getString();
            if (text != null && !text.isEmpty()) {
                editor.paste(text);
            }
        } else if (!editor.selection().isEmpty() && !editor.isSecret()) {
            Views.copy(editor.selection());
            if (this == CUT) {
                editor.paste("");
            }
        }
    }
}
