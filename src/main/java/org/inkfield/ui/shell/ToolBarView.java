package org.inkfield.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.viewer.Scroller;
import org.kordamp.ikonli.Ikon;

/** A tab's tool bar: the commonest commands, the features' tools, the page number and the zoom. */
final class ToolBarView {
    private static final Words WORDS = Words.of(ToolBarView.class);
    private static final List<Double> ZOOM_CHOICES = List.of(0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 4.0);

    @FXML
    private HBox files;

    @FXML
    private HBox history;

    @FXML
    private HBox modes;

    @FXML
    private ToolBar tools;

    @FXML
    private TextField pageNumber;

    @FXML
    private Label pageCount;

    @FXML
    private HBox zooming;

    @FXML
    private MenuButton zoom;

    final Parent root;

    private final Scroller scroller;
    private final Runnable focusPages;
    private int toolCount;

    ToolBarView(Scroller scroller, Runnable focusPages) {
        this.scroller = scroller;
        this.focusPages = focusPages;
        root = Views.load(this, "tool-bar");
        Views.describe(pageNumber, WORDS.get("pageNumber"));
        Views.describe(zoom, WORDS.get("zoom"));
        scroller.currentPageProperty().subscribe(page -> showPage());
        pageCount.textProperty().bind(scroller.pageCountProperty().map(count -> WORDS.get("ofPages", count)));
        pageNumber
                .prefColumnCountProperty()
                .bind(scroller.pageCountProperty().map(count -> count.toString().length()));
        pageNumber.setOnAction(event -> goToTypedPage());
        pageNumber.focusedProperty().addListener((focused, before, now) -> {
            showPage();
            Platform.runLater(now ? pageNumber::selectAll : pageNumber::deselect);
        });
        zoom.textProperty()
                .bind(scroller.scaleProperty().map(scale -> percent(scale.doubleValue() / Scroller.ACTUAL_SIZE)));
    }

    /** Adds the buttons, once the commands that the lookup finds are all known. */
    void addButtons(Function<String, Optional<Command>> commands) {
        Function<String, Stream<Button>> button =
                id -> commands.apply(id).stream().map(Command::button).map(ToolBarView::keepingFocus);
        Stream.of("open", "save", "print").flatMap(button).forEach(files.getChildren()::add);
        Stream.of("undo", "redo").flatMap(button).forEach(history.getChildren()::add);
        button.apply("zoom-out").forEach(out -> zooming.getChildren().add(0, out));
        button.apply("zoom-in").forEach(zooming.getChildren()::add);
        Stream.of("fit-automatic", "fit-width", "fit-page")
                .flatMap(id -> commands.apply(id).stream())
                .forEach(fit -> zoom.getItems().add(item(fit.text(), fit::run)));
        zoom.getItems().add(new SeparatorMenuItem());
        ZOOM_CHOICES.forEach(choice -> zoom.getItems().add(item(percent(choice), () -> scroller.zoomTo(choice))));
    }

    void addTool(Command choose, Ikon icon, ObservableValue<Boolean> chosen) {
        ToggleButton button = Views.iconOnly(new ToggleButton(), icon, choose.description());
        Views.toggle(button, choose.id(), chosen, choose::run);
        Views.showWhen(button, choose.enabled());
        tools.getItems().add(toolCount++, button);
    }

    void add(Node control) {
        tools.getItems().add(control);
    }

    void addModeSwitch(Node control) {
        modes.getChildren().add(control);
    }

    void askForPage() {
        pageNumber.requestFocus();
    }

    /** A click on Save or Undo leaves the caret in the field that is being filled. */
    private static Button keepingFocus(Button button) {
        button.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            button.arm();
            press.consume();
        });
        button.addEventFilter(MouseEvent.MOUSE_RELEASED, release -> {
            boolean clicked = button.isArmed() && release.getButton() == MouseButton.PRIMARY;
            button.disarm();
            release.consume();
            if (clicked) {
                button.fire();
            }
        });
        return button;
    }

    private MenuItem item(String text, Runnable action) {
        return MenuItems.of(text, () -> {
            action.run();
            focusPages.run();
        });
    }

    private void goToTypedPage() {
        String typed = pageNumber.getText().strip();
        if (typed.matches("\\p{Nd}{1,9}")) {
            scroller.goTo(Integer.parseInt(typed));
        }
        showPage();
        focusPages.run();
    }

    private void showPage() {
        pageNumber.setText(String.valueOf(scroller.currentPageProperty().get()));
    }

    private static String percent(double zoom) {
        return WORDS.get("percent", Math.round(zoom * 100));
    }
}
