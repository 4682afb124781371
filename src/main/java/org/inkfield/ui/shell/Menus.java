package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.Observable;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.MenuGroup;

/** Fills the menu bar with the application's commands and those of the tab in front. */
final class Menus {
    private static final Words WORDS = Words.of(Menus.class);

    private final MenuBar bar;
    private final Map<String, Menu> menus = new LinkedHashMap<>();
    private final Menu recent = new Menu(WORDS.get("openRecent"));
    private final Map<Command, MenuItem> items = new HashMap<>();

    Menus(MenuBar bar, ObservableList<Path> recentFiles, Consumer<Path> open) {
        this.bar = bar;
        for (MenuGroup group : MenuGroup.values()) {
            menus.computeIfAbsent(group.menu(), name -> new Menu(WORDS.get("menu." + name)));
        }
        recentFiles.addListener((Observable changed) -> listRecent(recentFiles, open));
        listRecent(recentFiles, open);
    }

    void show(List<Commands> sources) {
        Map<Command, MenuItem> before = new HashMap<>(items);
        items.clear();
        Map<Menu, List<MenuItem>> contents = new HashMap<>();
        for (MenuGroup group : MenuGroup.values()) {
            List<MenuItem> content = contents.computeIfAbsent(menus.get(group.menu()), menu -> new ArrayList<>());
            List<Command> commands = sources.stream()
                    .flatMap(source -> source.in(group).stream())
                    .toList();
            if (!commands.isEmpty() && !content.isEmpty()) {
                content.add(new SeparatorMenuItem());
            }
            for (Command command : commands) {
                MenuItem item = Objects.requireNonNullElseGet(before.get(command), () -> item(command));
                items.put(command, item);
                content.add(item);
            }
            if (group == MenuGroup.FILE_OPEN) {
                content.add(recent);
            }
        }
        contents.forEach((menu, content) -> menu.getItems().setAll(content));
        List<Menu> used = menus.values().stream()
                .filter(menu -> !menu.getItems().isEmpty())
                .toList();
        if (!used.equals(bar.getMenus())) {
            bar.getMenus().setAll(used);
        }
    }

    private static MenuItem item(Command command) {
        ObservableValue<Boolean> selected = command.selected();
        MenuItem item = selected == null ? new MenuItem() : ticked(selected);
        item.setId(command.id() + "-item");
        item.setMnemonicParsing(false);
        item.textProperty().bind(command.label());
        item.setAccelerator(command.shortcut());
        item.disableProperty()
                .bind(BooleanExpression.booleanExpression(command.enabled()).not());
        item.setOnAction(event -> {
            command.run();
            if (item instanceof CheckMenuItem check && selected != null) {
                check.setSelected(selected.getValue());
            }
        });
        return item;
    }

    private static MenuItem ticked(ObservableValue<Boolean> selected) {
        var item = new CheckMenuItem();
        // A property between the two, because a click sets the tick and a bound tick could not be set.
        var follower = new SimpleBooleanProperty();
        follower.bind(selected);
        follower.subscribe(on -> item.setSelected(on));
        item.setUserData(follower);
        return item;
    }

    private void listRecent(ObservableList<Path> files, Consumer<Path> open) {
        recent.getItems().clear();
        for (Path file : files) {
            var item = new MenuItem(String.valueOf(file.getFileName()));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> open.accept(file));
            recent.getItems().add(item);
        }
        var clear = new MenuItem(WORDS.get("clearRecent"));
        clear.setOnAction(event -> files.clear());
        recent.getItems().addAll(new SeparatorMenuItem(), clear);
        recent.setDisable(files.isEmpty());
    }
}
