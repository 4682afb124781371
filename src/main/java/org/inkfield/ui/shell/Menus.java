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
import javafx.collections.ObservableList;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.MenuItems;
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
                MenuItem item = Objects.requireNonNullElseGet(before.get(command), command::menuItem);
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

    private void listRecent(ObservableList<Path> files, Consumer<Path> open) {
        recent.getItems().clear();
        for (Path file : files) {
            recent.getItems().add(MenuItems.of(String.valueOf(file.getFileName()), () -> open.accept(file)));
        }
        recent.getItems().addAll(new SeparatorMenuItem(), MenuItems.of(WORDS.get("clearRecent"), files::clear));
        recent.setDisable(files.isEmpty());
    }
}
