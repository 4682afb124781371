package org.inkfield.ui.controls;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Loads the FXML and CSS files that lie beside a view's class. */
public final class Views {
    private Views() {}

    /** Loads {@code name.fxml}, which names no controller itself, with the words of the controller's package. */
    public static Parent load(Object controller, String name) {
        var loader = new FXMLLoader(resource(controller.getClass(), name + ".fxml"));
        loader.setResources(Words.of(controller.getClass()).bundle());
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives a node and everything in it the style sheet {@code name.css}. */
    public static void style(Parent node, Class<?> neighbour, String name) {
        node.getStylesheets().add(resource(neighbour, name + ".css").toExternalForm());
    }

    /** Lets a node take up room only while the condition holds. */
    public static void showWhen(Node node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
    }

    /** Makes a control a flat icon, and gives its name to the tooltip and to screen readers. */
    public static <B extends ButtonBase> B iconOnly(B button, Ikon icon, String name) {
        button.setGraphic(new FontIcon(icon));
        button.getStyleClass().addAll("flat", "button-icon");
        describe(button, name);
        return button;
    }

    /** Names a control that shows no text of its own. */
    public static void describe(Control control, String name) {
        control.setAccessibleText(name);
        // A tooltip is a whole window, and most are never shown.
        control.hoverProperty().addListener((hover, before, now) -> {
            if (now && control.getTooltip() == null) {
                control.setTooltip(new Tooltip(name));
            }
        });
    }

    private static URL resource(Class<?> neighbour, String file) {
        return Objects.requireNonNull(neighbour.getResource(file), file);
    }
}
