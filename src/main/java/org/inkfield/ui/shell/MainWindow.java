package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.MenuBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.document.Documents;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.document.Services;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.UserFolders;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The window: menus and tabs over the document in front, or over the welcome screen. */
public final class MainWindow implements Workbench {
    private static final Words WORDS = Words.of(MainWindow.class);

    @FXML
    private MenuBar menuBar;

    @FXML
    private Pane tabStrip;

    @FXML
    private StackPane content;

    @FXML
    private Pane cards;

    private final Stage stage;
    private final WindowSetup setup;
    private final Dialogs dialogs;
    private final Jobs jobs =
            new Jobs(Executors.newCachedThreadPool(Jobs.daemons("Inkfield work")), Platform::runLater);
    private final Commands commands = new Commands();
    private final Map<OpenFile, TabView> tabs = new HashMap<>();
    private final ReadOnlyObjectWrapper<@Nullable TabView> current = new ReadOnlyObjectWrapper<>();
    private final Documents documents;
    private final BooleanBinding idle;
    private final Menus menus;
    private final StatusCards statusCards;
    private final WindowLayout layout;

    public MainWindow(Stage stage, WindowSetup setup, Dialogs dialogs) {
        this.stage = stage;
        this.setup = setup;
        this.dialogs = dialogs;
        layout = new WindowLayout(stage, setup.remembered());
        layout.setContent(Views.load(this, "window"));
        Themes.apply(stage, setup.settings().themeProperty());
        statusCards = new StatusCards(cards, jobs);
        var services = new Services(dialogs, jobs, setup.settings(), setup.remembered(), statusCards::toast);
        documents = new Documents(services, setup.loader(), setup.journals());
        idle = documents.idle();
        menus = new Menus(menuBar, setup.remembered().recentFiles(), this::open);
        TabStrip.fill(tabStrip, documents);
        WindowInput.install(stage.getScene(), documents, this::command);
        addOwnCommands();
        setup.features().forEach(feature -> feature.install(this));
        documents.all().addListener((Observable changed) -> matchTabs());
        documents.currentProperty().addListener((value, before, file) -> current.set(tabs.get(file)));
        stage.titleProperty().bind(current.flatMap(tab -> title(tab.file())).orElse(WORDS.get("application")));
        stage.focusedProperty().addListener((value, before, focused) -> {
            if (focused) {
                documents.lookForChangesOnDisk();
            }
        });
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
    }

    /** Shows the window with the edits that a crash left, and with these files. */
    public void show(List<Path> files) {
        documents.recover();
        files.forEach(this::open);
        current.addListener((value, before, now) -> showCurrent());
        idle.addListener((value, before, now) -> showCurrent());
        showCurrent();
        stage.show();
    }

    /** Comes to the front with the files of a second start. */
    public void receive(List<Path> files) {
        files.forEach(this::open);
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    /** Returns a command of the tab in front or of the application. */
    public Optional<Command> command(String id) {
        return Optional.ofNullable(current.get())
                .flatMap(tab -> tab.commands.find(id))
                .or(() -> commands.find(id));
    }

    @Override
    public Dialogs dialogs() {
        return dialogs;
    }

    @Override
    public Jobs jobs() {
        return jobs;
    }

    @Override
    public Settings settings() {
        return setup.settings();
    }

    @Override
    public UserFolders folders() {
        return setup.folders();
    }

    @Override
    public void addCommand(MenuGroup group, Command command) {
        commands.add(group, command);
    }

    @Override
    public ReadOnlyObjectProperty<@Nullable TabView> currentTab() {
        return current.getReadOnlyProperty();
    }

    @Override
    public void open(Path file) {
        documents.open(file);
    }

    @Override
    public void replace(DocumentTab tab, Path file, Consumer<OpenFile> opened) {
        documents.replace(tab.file(), file, opened);
    }

    @Override
    public void openNew(String name, Supplier<byte[]> pdf, Consumer<DocumentTab> opened) {
        documents.openNew(name, pdf, file -> opened.accept(Objects.requireNonNull(tabs.get(file))));
    }

    @Override
    public void toast(String text) {
        statusCards.toast(text);
    }

    private void addOwnCommands() {
        addCommand(
                MenuGroup.FILE_OPEN,
                TabCommands.command("open", documents::chooseAndOpen)
                        .icon(Feather.FOLDER)
                        .shortcut("Shortcut+O"));
        addCommand(MenuGroup.FILE_QUIT, TabCommands.command("quit", this::quit).shortcut("Shortcut+Q"));
        BooleanBinding several = Bindings.size(documents.all()).greaterThan(1);
        addCommand(
                MenuGroup.VIEW_TABS,
                TabCommands.command("next-tab", () -> documents.step(1))
                        .shortcut("Ctrl+Page Down")
                        .enabledWhen(several));
        addCommand(
                MenuGroup.VIEW_TABS,
                TabCommands.command("previous-tab", () -> documents.step(-1))
                        .shortcut("Ctrl+Page Up")
                        .enabledWhen(several));
    }

    private void matchTabs() {
        List.copyOf(tabs.keySet()).stream()
                .filter(file -> !documents.all().contains(file))
                .forEach(file -> Objects.requireNonNull(tabs.remove(file)).close());
        for (OpenFile file : documents.all()) {
            if (!tabs.containsKey(file)) {
                var tab = new TabView(this, file, setup.painterFactory());
                tabs.put(file, tab);
                tab.complete(documents, setup.features(), commands);
                tab.showPanel(layout.panel());
                tab.openPanel().addListener((value, before, id) -> layout.notePanel(id));
                tab.commands.changes().addListener(changed -> showMenus());
            }
        }
    }

    private void showCurrent() {
        TabView tab = current.get();
        if (tab == null && idle.get()) {
            var welcome = new Welcome(
                    commands.find("open").orElseThrow(),
                    commands.in(MenuGroup.FILE_NEW),
                    setup.remembered(),
                    this::open);
            content.getChildren().setAll(welcome.root);
            welcome.takeFocus();
        } else if (tab == null) {
            content.getChildren().clear();
        } else if (!content.getChildren().contains(tab.root)) {
            content.getChildren().setAll(tab.root);
            FocusNode.refocus(tab.viewport());
        }
        showMenus();
    }

    private void showMenus() {
        TabView tab = current.get();
        menus.show(tab == null ? List.of(commands) : List.of(commands, tab.commands));
    }

    private void quit() {
        documents.closeAll(() -> {
            layout.keep();
            List.copyOf(jobs.running()).forEach(BackgroundJob::cancel);
            jobs.afterRunningJobs(stage::hide);
        });
    }

    private static ObservableValue<String> title(OpenFile file) {
        return Bindings.createStringBinding(
                () -> WORDS.get(file.session().isModified() ? "title.modified" : "title", file.name()),
                file.session().modifiedProperty(),
                file.nameProperty());
    }
}
