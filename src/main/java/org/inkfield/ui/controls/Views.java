package org.inkfield.ui.controls;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXMLLoader;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** What views do alike: loading the FXML and CSS files beside their classes, and setting up standard controls. */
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

    /** Puts a region around a place in a layer, on whole pixels so that its border is crisp. */
    public static void surround(Region region, Rectangle2D place, double margin) {
        double left = Math.round(place.getMinX() - margin);
        double top = Math.round(place.getMinY() - margin);
        region.setManaged(false);
        region.resizeRelocate(
                left, top, Math.round(place.getMaxX() + margin) - left, Math.round(place.getMaxY() + margin) - top);
    }

    /** Makes a button show a condition, whatever a click and its action make of that. */
    public static ToggleButton toggle(ToggleButton button, String id, ObservableValue<Boolean> on, Runnable action) {
        button.setId(id);
        on.subscribe(now -> button.setSelected(now));
        button.setOnAction(event -> {
            action.run();
            button.setSelected(on.getValue());
        });
        return button;
    }

    /** Returns the converter of a box that cannot be typed in, with the text for no choice. */
    public static <T> StringConverter<T> shownAs(Function<T, String> text, String none) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? none : text.apply(value);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException("The box is not editable");
            }
        };
    }

    /** Gives a dialog its title, content and buttons, and returns its pane. */
    public static DialogPane setUp(Dialog<?> dialog, String title, Node content, ButtonType... buttons) {
        dialog.setTitle(title);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog.getDialogPane();
    }

    /** Returns the nearest node of a type that lies under the pointer. */
    public static <N> Optional<N> under(MouseEvent event, Class<N> type) {
        return Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    private static URL resource(Class<?> neighbour, String file) {
        return Objects.requireNonNull(neighbour.getResource(file), file);
    }
}
