package org.inkfield.ui.shell;

import javafx.animation.PauseTransition;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Makes a resizable window open as large as its content. JavaFX 21 opens it at its least size under some window
 * managers, Openbox among them (JDK-8316423), so for a moment the least size is the wanted one.
 */
final class OpeningSize {
    private static final Duration MOMENT = Duration.millis(400);

    /** Takes a window that has its least size and is not shown yet, and its content's size. */
    static void insistOn(Stage stage, double width, double height) {
        if (!System.getProperty("os.name").equals("Linux")) {
            return;
        }
        double leastWidth = stage.getMinWidth();
        double leastHeight = stage.getMinHeight();
        stage.setMinWidth(width);
        stage.setMinHeight(height);
        var opening = new PauseTransition(MOMENT);
        opening.setOnFinished(opened -> {
            stage.setMinWidth(leastWidth);
            stage.setMinHeight(leastHeight);
            // The least size includes the frame, which then took its room from the content.
            if (Math.abs(stage.getHeight() - height) < 1 && !stage.isMaximized()) {
                stage.setWidth(width + stage.getWidth() - stage.getScene().getWidth());
                stage.setHeight(height + stage.getHeight() - stage.getScene().getHeight());
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> opening.play());
    }
}
