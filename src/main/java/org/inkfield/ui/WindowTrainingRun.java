package org.inkfield.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.util.Duration;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.settings.UserFolders;
import org.inkfield.ui.shell.MainWindow;

/**
 * Opens a form, types in it and ends, so that a class-data archive can hold the classes that the window loads. With
 * Monocle on the class path it needs no display.
 */
public final class WindowTrainingRun {
    private static final int PATIENCE_SECONDS = 120;

    private WindowTrainingRun() {}

    /** Takes a folder to write in, and a form. */
    public static void main(String[] args) {
        Path folder = Path.of(args[0]);
        var launcher = new Launcher();
        CompletableFuture<?> done = launcher.window()
                .thenCompose(WindowTrainingRun::typeOncePainted)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS);
        Runnable start = () -> launcher.open(new UserFolders(folder, folder), List.of(Path.of(args[1])));
        CompletableFuture.anyOf(done, CompletableFuture.runAsync(start, work -> new Thread(work).start()))
                .handle((result, failure) -> failure == null ? 0 : 1)
                .thenAccept(System::exit)
                .join();
    }

    private static CompletableFuture<Boolean> typeOncePainted(MainWindow window) {
        var typed = new CompletableFuture<Boolean>();
        Scene scene = Window.getWindows().get(0).getScene();
        Timeline steps = new Timeline(
                new KeyFrame(Duration.millis(100), step -> send(scene, KeyEvent.KEY_PRESSED, KeyCode.TAB)),
                new KeyFrame(Duration.millis(200), step -> send(scene, KeyEvent.KEY_TYPED, KeyCode.A)),
                new KeyFrame(
                        Duration.millis(300), step -> window.command("side-bar").ifPresent(Command::run)),
                new KeyFrame(Duration.seconds(1)));
        steps.setOnFinished(end -> typed.complete(true));
        window.currentTab()
                .flatMap(tab -> tab.pages().paintedProperty())
                .orElse(false)
                .subscribe(painted -> {
                    if (painted) {
                        steps.play();
                    }
                });
        return typed;
    }

    private static void send(Scene scene, EventType<KeyEvent> type, KeyCode key) {
        scene.getFocusOwner().fireEvent(new KeyEvent(type, key.getChar(), "", key, false, false, false, false));
    }
}
