package org.inkfield.ui.shell;

import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.document.Documents;

/** What the window as a whole answers to: dropped files, and second shortcuts that no menu shows. */
final class WindowInput {
    private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

    /** Plus is a shifted key on many keyboards, and each platform has its habits for Redo and for tabs. */
    private static final Map<KeyCombination, String> ALIASES = Map.of(
            new KeyCodeCombination(KeyCode.EQUALS, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_ANY), "zoom-in",
            new KeyCodeCombination(KeyCode.ADD, KeyCombination.SHORTCUT_DOWN), "zoom-in",
            new KeyCodeCombination(KeyCode.SUBTRACT, KeyCombination.SHORTCUT_DOWN), "zoom-out",
            new KeyCodeCombination(KeyCode.Y, KeyCombination.SHORTCUT_DOWN), "redo",
            new KeyCodeCombination(KeyCode.TAB, KeyCombination.CONTROL_DOWN), "next-tab",
            new KeyCodeCombination(KeyCode.TAB, KeyCombination.CONTROL_DOWN, KeyCombination.SHIFT_DOWN),
                    "previous-tab");

    static void install(Scene scene, Documents documents, Function<String, Optional<Command>> commands) {
        scene.addEventFilter(
                KeyEvent.KEY_PRESSED,
                key -> ALIASES.forEach((keys, id) -> {
                    if (keys.match(key) && !(id.equals("redo") && key.getTarget() instanceof TextInputControl)) {
                        key.consume();
                        commands.apply(id).ifPresent(Command::run);
                    }
                }));
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles()) {
                drag.acceptTransferModes(TransferMode.COPY);
                scene.getRoot().pseudoClassStateChanged(DROPPING, true);
            }
        });
        scene.setOnDragExited(drag -> scene.getRoot().pseudoClassStateChanged(DROPPING, false));
        scene.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            drop.setDropCompleted(!files.isEmpty());
            scene.getRoot().pseudoClassStateChanged(DROPPING, false);
            files.forEach(file -> documents.open(file.toPath()));
        });
    }
}
