package org.inkfield.ui.shell;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.inkfield.ui.settings.Remembered;

/** Gives the window the size it had last time, as far as the screen allows, and remembers it for the next. */
final class WindowLayout {
    private static final double NARROWEST = 720;
    private static final double LOWEST = 480;

    /** Room for the title bar, whose height is unknown until the window shows. */
    private static final double DECORATION = 40;

    private final Stage stage;
    private final Remembered remembered;
    private final Remembered.Layout last;
    private String panel;

    WindowLayout(Stage stage, Remembered remembered) {
        this.stage = stage;
        this.remembered = remembered;
        last = remembered.layout();
        panel = last.panel();
    }

    void setContent(Parent root) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(Math.max(NARROWEST, last.width()), screen.getWidth());
        double height = Math.min(Math.max(LOWEST, last.height()), screen.getHeight() - DECORATION);
        stage.setScene(new Scene(root, width, height));
        stage.setMinWidth(NARROWEST);
        stage.setMinHeight(LOWEST);
        stage.setMaximized(last.maximized());
        OpeningSize.insistOn(stage, width, height);
    }

    /** Returns the side panel with which a document opens. */
    String panel() {
        return panel;
    }

    void notePanel(String id) {
        panel = id;
    }

    void keep() {
        boolean filling = stage.isMaximized() || stage.isFullScreen();
        remembered.keep(new Remembered.Layout(
                filling ? last.width() : stage.getScene().getWidth(),
                filling ? last.height() : stage.getScene().getHeight(),
                stage.isMaximized(),
                stage.getRenderScaleX(),
                panel));
    }
}
