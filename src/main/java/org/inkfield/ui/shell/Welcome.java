package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.settings.Remembered;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The screen without a document: ways to begin, and the recent files. */
final class Welcome {
    private static final Words WORDS = Words.of(Welcome.class);
    private static final int MOST_SHOWN = 6;

    final Parent root;

    @FXML
    private ImageView logo;

    @FXML
    private Pane beginnings;

    @FXML
    private Pane recentSection;

    @FXML
    private Pane recent;

    private final Consumer<Path> open;
    private final ObservableList<Path> recentFiles;
    private final InvalidationListener relist = changed -> listRecent();

    Welcome(Command chooseFile, List<Command> others, Remembered remembered, Consumer<Path> open) {
        this.open = open;
        this.recentFiles = remembered.recentFiles();
        root = Views.load(this, "welcome");
        Themes.icon(256).ifPresent(logo::setImage);
        Button first = beginning(chooseFile, WORDS.get("open"));
        first.getStyleClass().add("accent");
        beginnings.getChildren().add(first);
        others.forEach(command -> beginnings.getChildren().add(beginning(command, command.text())));
        recentFiles.addListener(new WeakInvalidationListener(relist));
        root.setUserData(this);
        listRecent();
    }

    void takeFocus() {
        beginnings.getChildren().get(0).requestFocus();
    }

    private static Button beginning(Command command, String text) {
        var button = new Button(text, command.icon() == null ? null : new FontIcon(command.icon()));
        button.setId("welcome-" + command.id());
        button.setOnAction(event -> command.run());
        return button;
    }

    private void listRecent() {
        recent.getChildren()
                .setAll(recentFiles.stream().limit(MOST_SHOWN).map(this::row).toList());
        recentSection.setVisible(!recentFiles.isEmpty());
        recentSection.setManaged(!recentFiles.isEmpty());
    }

    private Node row(Path file) {
        var name = new Label(String.valueOf(file.getFileName()));
        name.setMinWidth(Region.USE_PREF_SIZE);
        name.setMaxWidth(340);
        var folder = new Label(shortened(file.getParent()));
        folder.getStyleClass().add("muted");
        folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        var button = new Button("", new HBox(new FontIcon(Feather.FILE_TEXT), name, folder));
        button.getStyleClass().add("recent-file");
        button.setOnAction(event -> open.accept(file));
        button.setContextMenu(new ContextMenu(MenuItems.of(WORDS.get("forget"), () -> recentFiles.remove(file))));
        Views.describe(button, file.toString());
        return button;
    }

    private static String shortened(@Nullable Path folder) {
        Path home = Path.of(System.getProperty("user.home"));
        return folder != null && folder.startsWith(home)
                ? Path.of("~").resolve(home.relativize(folder)).toString()
                : Objects.toString(folder, "");
    }
}
