package org.inkfield.ui.shell;

import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.Documents;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.document.Saving;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.viewer.Scroller;
import org.inkfield.ui.viewer.ZoomMode;
import org.kordamp.ikonli.feather.Feather;

/** The commands that every document has. */
record TabCommands(TabView tab) {
    private static final Words WORDS = Words.of(TabCommands.class);

    static void addTo(TabView tab, Documents documents) {
        var commands = new TabCommands(tab);
        commands.file(documents);
        commands.edit();
        commands.view(tab.pages().scroller());
    }

    static Command command(String id, Runnable action) {
        return Command.of(id, WORDS.get("command." + id), action);
    }

    private void file(Documents documents) {
        OpenFile file = tab.file();
        Saving saving = documents.saving();
        tab.addCommands(
                MenuGroup.FILE_SAVE,
                command("save", () -> saving.save(file, () -> {}))
                        .icon(Feather.SAVE)
                        .shortcut("Shortcut+S"),
                command("save-as", () -> saving.saveAs(file, () -> {})).shortcut("Shortcut+Shift+S"),
                command("save-flattened", () -> saving.saveFlattenedCopy(file)),
                command("save-clean", () -> saving.saveCleanCopy(file)),
                command("revert", () -> documents.revert(file))
                        .enabledWhen(tab.session().modifiedProperty()));
        tab.addCommands(
                MenuGroup.FILE_CLOSE,
                command("close", () -> documents.close(file, () -> {})).shortcut("Shortcut+W"));
    }

    private void edit() {
        Session session = tab.session();
        tab.addCommands(
                MenuGroup.EDIT_UNDO,
                step("undo", session::undo, session.undoLabelProperty())
                        .icon(Feather.CORNER_UP_LEFT)
                        .shortcut("Shortcut+Z"),
                step("redo", session::redo, session.redoLabelProperty())
                        .icon(Feather.CORNER_UP_RIGHT)
                        .shortcut("Shortcut+Shift+Z"));
        tab.addCommands(
                MenuGroup.EDIT_CLIPBOARD,
                command("cut", () -> edit(EditEvent.CUT, TextInputControl::cut)).shortcut("Shortcut+X"),
                command("copy", () -> edit(EditEvent.COPY, TextInputControl::copy))
                        .shortcut("Shortcut+C"),
                command("paste", () -> edit(EditEvent.PASTE, TextInputControl::paste))
                        .shortcut("Shortcut+V"),
                command("select-all", () -> edit(EditEvent.SELECT_ALL, TextInputControl::selectAll))
                        .shortcut("Shortcut+A"));
    }

    private void view(Scroller scroller) {
        tab.addCommands(
                MenuGroup.VIEW_ZOOM,
                command("zoom-in", scroller::zoomIn).icon(Feather.PLUS).shortcut("Shortcut+Plus"),
                command("zoom-out", scroller::zoomOut).icon(Feather.MINUS).shortcut("Shortcut+Minus"),
                command("actual-size", () -> scroller.zoomTo(1)).shortcut("Shortcut+1"),
                fit("fit-width", scroller, ZoomMode.WIDTH).shortcut("Shortcut+2"),
                fit("fit-page", scroller, ZoomMode.PAGE).shortcut("Shortcut+3"),
                fit("fit-automatic", scroller, ZoomMode.AUTOMATIC).shortcut("Shortcut+0"));
        ReadOnlyIntegerProperty page = scroller.currentPageProperty();
        tab.addCommands(
                MenuGroup.VIEW_GO,
                command("go-to-page", tab.toolBar::askForPage).shortcut("Shortcut+G", "Shortcut+Alt+G"),
                command("previous-page", () -> scroller.goTo(page.get() - 1)).shortcut("Alt+Page Up"),
                command("next-page", () -> scroller.goTo(page.get() + 1)).shortcut("Alt+Page Down"));
        tab.addCommands(
                MenuGroup.VIEW_PANELS,
                command("side-bar", tab.sideBar::toggle)
                        .shortcut("F9", "Shortcut+Ctrl+S")
                        .selectedWhen(tab.openPanel().map(id -> !id.isEmpty())),
                command("next-area", tab::focusNextArea).shortcut("F6"));
    }

    private static Command step(String id, Runnable action, ReadOnlyStringProperty change) {
        return command(id, action)
                .labelled(change.map(name -> WORDS.get("step." + id, name).strip()))
                .enabledWhen(change.isNotEmpty());
    }

    private static Command fit(String id, Scroller scroller, ZoomMode fit) {
        return command(id, () -> scroller.fit(fit))
                .selectedWhen(scroller.fitProperty().isEqualTo(fit));
    }

    private void edit(EventType<EditEvent> type, Consumer<TextInputControl> inControl) {
        Node pages = tab.viewport().node();
        Node focused = pages.getScene().getFocusOwner();
        if (focused instanceof TextInputControl control) {
            inControl.accept(control);
        } else {
            (pages.isFocusWithin() ? focused : pages).fireEvent(new EditEvent(type));
        }
    }
}
