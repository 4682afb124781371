package org.inkfield.ui.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Dialog;

/** Every question that stops the user. View models ask through this, and tests answer it without a window. */
public interface Dialogs {
    /** Returns the chosen files, or none. */
    List<Path> openFiles(String title, List<FileKind> kinds);

    Optional<Path> openFile(String title, List<FileKind> kinds);

    /** Asks where to save. A name typed without an extension is given that of the chosen kind. */
    Optional<Path> saveFile(String title, Path suggestion, List<FileKind> kinds);

    Optional<Path> folder(String title);

    /** Offers choices, the first of them as the default, and Cancel. Returns the choice's index, or -1. */
    int choose(String heading, String message, List<String> choices);

    default boolean confirm(String heading, String message, String action) {
        return choose(heading, message, List.of(action)) == 0;
    }

    /**
     * Says what the window is waiting for, and offers Cancel. Returns whether the wait came to its end.
     *
     * @param whenOver is given what to run then, on the window's thread
     */
    boolean await(String heading, String message, Consumer<Runnable> whenOver);

    Optional<String> password(String fileName, boolean wrongBefore);

    void tell(String heading, String message);

    /** Tells of a failure: a refusal by its place, cause and remedy, anything else as a fault of Inkfield's. */
    void fail(String heading, Throwable failure);

    /** Shows a dialog of a feature's own over the window, in the window's theme, and waits for its result. */
    <R> Optional<R> show(Dialog<R> dialog);
}
