package org.inkfield.ui.shell;

import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.document.feature.MenuGroup;

/** Commands by their place in the menus: the application's, or one tab's. */
final class Commands {
    /** A command in its place. */
    record Entry(MenuGroup group, Command command) {}

    private final ObservableList<Entry> entries = FXCollections.observableArrayList();

    void add(MenuGroup group, Command command) {
        entries.add(new Entry(group, command));
    }

    List<Command> in(MenuGroup group) {
        return entries.stream()
                .filter(entry -> entry.group() == group)
                .map(Entry::command)
                .toList();
    }

    Optional<Command> find(String id) {
        return entries.stream()
                .map(Entry::command)
                .filter(command -> command.id().equals(id))
                .findFirst();
    }

    Observable changes() {
        return entries;
    }
}
