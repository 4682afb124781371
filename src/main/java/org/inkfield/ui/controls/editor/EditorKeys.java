package org.inkfield.ui.controls.editor;

import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** The platform's usual keys for editing text. */
public final class EditorKeys {
    private static final boolean MAC = System.getProperty("os.name", "").startsWith("Mac");

    private EditorKeys() {}

    /** Returns the text that a key types, or an empty string for a shortcut or a control key. */
    public static String typed(KeyEvent event) {
        String text = event.getCharacter();
        // Windows reports AltGr as Ctrl+Alt, and macOS types with Option.
        boolean shortcut =
                event.isMetaDown() || (MAC ? event.isControlDown() : event.isControlDown() != event.isAltDown());
        return shortcut || text.isEmpty() || Character.isISOControl(text.charAt(0)) ? "" : text;
    }

    /** Applies a pressed key, and returns whether it meant anything. */
    public static boolean press(TextEditor editor, KeyEvent event) {
        boolean word = MAC ? event.isAltDown() : event.isControlDown();
        Motion motion = motion(event, word);
        if (motion != null) {
            editor.move(motion, event.isShiftDown());
            return true;
        }
        ClipboardAction action = ClipboardAction.of(event);
        if (action != null) {
            action.apply(editor);
            return true;
        }
        switch (event.getCode()) {
            case BACK_SPACE -> editor.deleteBackward(word);
            case DELETE -> editor.deleteForward(word);
            case ENTER -> {
                if (!editor.isMultiline() || event.isShortcutDown()) {
                    return false;
                }
                editor.type("\n");
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Motion motion(KeyEvent event, boolean word) {
        if (event.isAltDown() && !MAC) {
            return null;
        }
        boolean far = MAC && event.isMetaDown();
        return switch (event.getCode()) {
            case LEFT, KP_LEFT -> far ? Motion.LINE_START : word ? Motion.WORD_LEFT : Motion.LEFT;
            case RIGHT, KP_RIGHT -> far ? Motion.LINE_END : word ? Motion.WORD_RIGHT : Motion.RIGHT;
            case UP, KP_UP -> far ? Motion.TEXT_START : Motion.UP;
            case DOWN, KP_DOWN -> far ? Motion.TEXT_END : Motion.DOWN;
            case HOME -> event.isShortcutDown() ? Motion.TEXT_START : Motion.LINE_START;
            case END -> event.isShortcutDown() ? Motion.TEXT_END : Motion.LINE_END;
            default -> null;
        };
    }
}
