package org.inkfield.ui.shell;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.SidePanel;
import org.kordamp.ikonli.feather.Feather;

/** A rail of icons, and beside it the one panel that is open. */
final class SideBar {
    private static final double RAIL_WIDTH = 46;
    private static final double PANEL_WIDTH = 270;
    private static final double NARROWEST = 200;
    private static final double WIDEST = 520;

    @FXML
    private VBox rail;

    @FXML
    private Region drawer;

    @FXML
    private Label title;

    @FXML
    private Button close;

    @FXML
    private StackPane holder;

    @FXML
    private Region handle;

    final Parent root;

    private final Map<String, SidePanel> panels = new LinkedHashMap<>();
    private final Map<String, Node> contents = new HashMap<>();
    private final ReadOnlyStringWrapper open = new ReadOnlyStringWrapper("");
    private final Runnable focusPages;
    private String last = "";

    SideBar(Runnable focusPages) {
        this.focusPages = focusPages;
        root = Views.load(this, "side-bar");
        drawer.setPrefWidth(PANEL_WIDTH);
        Views.showWhen(drawer, open.isNotEmpty());
        Views.iconOnly(close, Feather.X, Words.of(SideBar.class).get("closePanel"))
                .setOnAction(event -> show(""));
        handle.setOnMouseDragged(drag -> drawer.setPrefWidth(Math.max(
                NARROWEST,
                Math.min(WIDEST, drawer.sceneToLocal(drag.getSceneX(), 0).getX()))));
    }

    static double width(String openPanel) {
        return RAIL_WIDTH + (openPanel.isEmpty() ? 0 : PANEL_WIDTH);
    }

    void add(SidePanel panel) {
        panels.put(panel.id(), panel);
        ToggleButton button = Views.iconOnly(new ToggleButton(), panel.icon(), panel.title());
        rail.getChildren()
                .add(Views.toggle(button, panel.id() + "-panel", open.isEqualTo(panel.id()), () -> toggle(panel.id())));
    }

    ReadOnlyStringProperty openProperty() {
        return open.getReadOnlyProperty();
    }

    /** Opens a panel, or closes the side bar for an id that no panel has. */
    void show(String id) {
        SidePanel panel = panels.get(id);
        if (panel == null) {
            if (drawer.isFocusWithin()) {
                focusPages.run();
            }
            holder.getChildren().clear();
            open.set("");
        } else if (!id.equals(open.get())) {
            last = id;
            title.setText(panel.title());
            holder.getChildren()
                    .setAll(contents.computeIfAbsent(
                            id, first -> panel.content().get()));
            open.set(id);
        }
    }

    void toggle(String id) {
        show(id.equals(open.get()) ? "" : id);
    }

    /** Closes the side bar, or opens it where it last was. */
    void toggle() {
        toggle(last.isEmpty() ? panels.keySet().iterator().next() : last);
    }
}
