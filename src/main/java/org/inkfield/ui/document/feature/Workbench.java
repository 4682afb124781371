package org.inkfield.ui.document.feature;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.UserFolders;
import org.jspecify.annotations.Nullable;

/** The application as a feature sees it. */
public interface Workbench {
    Dialogs dialogs();

    Jobs jobs();

    Settings settings();

    UserFolders folders();

    /** Adds a command that is there with or without a document. Those of FILE_NEW are on the welcome screen too. */
    void addCommand(MenuGroup group, Command command);

    /** Returns the tab in front, whose value is null on the welcome screen. */
    ObservableValue<? extends @Nullable DocumentTab> currentTab();

    /** Opens a file, or brings its tab to the front. */
    void open(Path file);

    /** Opens a file that holds all of a tab's edits, such as its signed copy, and closes that tab without asking. */
    void replace(DocumentTab tab, Path file, Consumer<OpenFile> opened);

    /** Opens a PDF that has no file yet, made in the background, under a name such as "Untitled.pdf". */
    void openNew(String name, Supplier<byte[]> pdf, Consumer<DocumentTab> opened);

    /** Shows a few words over the pages for a few seconds. */
    void toast(String text);
}
