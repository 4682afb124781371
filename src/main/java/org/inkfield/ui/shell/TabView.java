package org.inkfield.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.inkfield.problem.Warning;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.Documents;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.inkfield.ui.document.feature.Tool;
import org.inkfield.ui.document.feature.Workbench;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.viewer.PagesView;
import org.inkfield.ui.viewer.Thumbnails;
import org.kordamp.ikonli.feather.Feather;

/** Everything below the tabs for one document, as the features see it and add to it. */
public final class TabView implements DocumentTab {
    private static final Words WORDS = Words.of(TabView.class);

    @FXML
    private VBox top;

    @FXML
    private VBox banners;

    @FXML
    private BorderPane body;

    @FXML
    private Label saveState;

    @FXML
    private HBox status;

    final Parent root;
    final Commands commands = new Commands();
    final ToolBarView toolBar;
    final SideBar sideBar = new SideBar(this::focusPages);

    private final Workbench workbench;
    private final OpenFile file;
    private final PagesView pages;

    private final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.SELECT);
    private final StringProperty mode = new SimpleStringProperty(FILLING);
    private final List<Runnable> cleanUps = new ArrayList<>();

    TabView(Workbench workbench, OpenFile file, PagePainterFactory painterFactory) {
        this.workbench = workbench;
        this.file = file;
        pages = new PagesView(painterFactory.of(file.session().state()));
        toolBar = new ToolBarView(pages.scroller(), this::focusPages);
        root = Views.load(this, "tab");
        top.getChildren().add(0, toolBar.root);
        body.setLeft(sideBar.root);
        body.setCenter(pages.node());
        // Added before any feature's listener, so that the pages are those of the new state when a feature looks.
        file.session().stateProperty().addListener((state, before, now) -> {
            if (!pages.shows(now.document())) {
                pages.replace(painterFactory.of(now));
            }
        });
        file.notices().addListener((Observable changed) -> showBanners());
        pages.omissions().addListener((Observable changed) -> tellOmissions());
        saveState.textProperty().bind(file.session().modifiedProperty().map(on -> WORDS.get(on ? "unsaved" : "saved")));
        mode.addListener((changed, before, now) -> tool.set(Tool.SELECT));
        root.addEventHandler(KeyEvent.KEY_PRESSED, this::escape);
    }

    /** Lets the features add their share. */
    void complete(Documents documents, List<Feature> features, Commands applicationCommands) {
        TabCommands.addTo(this, documents);
        addPanel(Thumbnails.panel(pages, session(), () -> commands.in(MenuGroup.PAGE_EDIT)));
        addTool(Tool.SELECT);
        features.forEach(feature -> feature.attach(this));
        toolBar.addButtons(id -> commands.find(id).or(() -> applicationCommands.find(id)));
    }

    public PagesView pages() {
        return pages;
    }

    @Override
    public OpenFile file() {
        return file;
    }

    @Override
    public Workbench workbench() {
        return workbench;
    }

    @Override
    public Session session() {
        return file.session();
    }

    @Override
    public Viewport viewport() {
        return pages;
    }

    @Override
    public boolean runCommand(String id) {
        Optional<Command> command =
                commands.find(id).filter(found -> found.enabled().getValue());
        command.ifPresent(Command::run);
        return command.isPresent();
    }

    @Override
    public void addCommands(MenuGroup group, Command... added) {
        Stream.of(added).forEach(command -> commands.add(group, command));
    }

    @Override
    public void addTool(Tool added) {
        ObservableValue<Boolean> chosen = tool.isEqualTo(added);
        Command choose = Command.of(added.id() + "-tool", added.name(), () -> {
                    focusPages();
                    tool.set(added);
                })
                .enabledWhen(
                        mode.map(now -> added.mode().isEmpty() || added.mode().equals(now)))
                .selectedWhen(chosen);
        Command withKeys = added.shortcut().isEmpty() ? choose : choose.shortcut(added.shortcut());
        toolBar.addTool(withKeys, added.icon(), chosen);
        boolean filling = added.mode().isEmpty() || added.mode().equals(FILLING);
        addCommands(filling ? MenuGroup.INSERT_TOOLS : MenuGroup.INSERT_FIELDS, withKeys);
    }

    @Override
    public ObjectProperty<Tool> toolProperty() {
        return tool;
    }

    @Override
    public StringProperty modeProperty() {
        return mode;
    }

    @Override
    public void addToToolBar(Node control) {
        toolBar.add(control);
    }

    @Override
    public void addModeSwitch(Node control) {
        toolBar.addModeSwitch(control);
    }

    @Override
    public void addToStatusBar(Node control) {
        status.getChildren().add(control);
    }

    @Override
    public void addPanel(SidePanel panel) {
        sideBar.add(panel);
    }

    @Override
    public void showPanel(String id) {
        sideBar.show(id);
    }

    @Override
    public ObservableValue<String> openPanel() {
        return sideBar.openProperty();
    }

    @Override
    public void onClose(Runnable action) {
        cleanUps.add(action);
    }

    void close() {
        cleanUps.forEach(Runnable::run);
        pages.close();
    }

    void focusPages() {
        if (!pages.node().isFocusWithin()) {
            pages.node().requestFocus();
        }
    }

    /** Tab stays among a form's fields, so another key leads to the bars. */
    void focusNextArea() {
        List<Node> areas = List.of(pages.node(), toolBar.root, banners, sideBar.root, pages.node());
        int present = IntStream.range(0, areas.size() - 1)
                .filter(i -> areas.get(i).isFocusWithin())
                .findFirst()
                .orElse(3);
        areas.stream().skip(present + 1).flatMap(TabView::focusable).findFirst().ifPresent(Node::requestFocus);
    }

    private static Stream<Node> focusable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        return node.isFocusTraversable() || !(node instanceof Parent parent)
                ? Stream.of(node).filter(Node::isFocusTraversable)
                : parent.getChildrenUnmodifiable().stream().flatMap(TabView::focusable);
    }

    private void escape(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            tool.set(Tool.SELECT);
            focusPages();
        }
    }

    private void showBanners() {
        if (banners.isFocusWithin()) {
            focusPages();
        }
        banners.getChildren()
                .setAll(file.notices().stream()
                        .map(notice -> Banner.of(notice, () -> file.hideNotice(notice.id())))
                        .toList());
    }

    private void tellOmissions() {
        if (pages.omissions().size() == 1) {
            Warning first = pages.omissions().get(0);
            file.showNotice(Notice.warning(
                    "omitted",
                    Feather.EYE_OFF,
                    WORDS.get("omitted", first.place(), Problems.describe(first.details()))));
        }
    }
}
