package org.inkfield.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.inkfield.geometry.Box;
import org.inkfield.ui.Features;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.settings.UserFolders;
import org.inkfield.ui.shell.InterfaceFonts;
import org.inkfield.ui.shell.MainWindow;
import org.inkfield.ui.shell.TabView;
import org.inkfield.ui.shell.WindowSetup;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * The real window without a display, for a test that goes through it as a user would. Its settings and recovery files
 * stay in the given folder. Closing it fails the test if anything was thrown on the window's thread.
 */
public final class Journey implements AutoCloseable {
    /** Only guards against a hang. */
    private static final int PATIENCE_SECONDS = 120;

    /** A handler may hand work to a later turn of the window's thread, which may do the same or start a job. */
    private static final int QUIET_TURNS = 4;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final FxRobot robot = new FxRobot();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final UserFolders folders;
    private final Stage stage;
    private final MainWindow window;
    private volatile boolean crashed;

    private Journey(Path home, List<Feature> features, List<Path> files, Executor recovery) {
        folders = new UserFolders(home.resolve("config"), home.resolve("state"));
        startJavaFx();
        Executor recoveryWriter = task -> {
            if (!crashed) {
                recovery.execute(task);
            }
        };
        stage = get(Stage::new);
        window = get(() -> new MainWindow(stage, WindowSetup.of(folders, features, recoveryWriter), dialogs));
        run(() -> {
            Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
            window.show(files);
            stage.setX(0);
            stage.setY(0);
            stage.requestFocus();
        });
        settle();
    }

    /** Starts the application with every feature, and waits until the files are open. */
    public static Journey start(Path home, Path... files) {
        return start(home, Features.all(), files);
    }

    public static Journey start(Path home, List<Feature> features, Path... files) {
        return new Journey(home, features, List.of(files), Runnable::run);
    }

    /** Starts with the recovery files written in the background, as in the product, so that keys can be timed. */
    public static Journey startForTiming(Path home, Path file) {
        return new Journey(
                home, Features.all(), List.of(file), Executors.newSingleThreadExecutor(Jobs.daemons("recovery")));
    }

    public MainWindow window() {
        return window;
    }

    public Stage stage() {
        return stage;
    }

    public ScriptedDialogs dialogs() {
        return dialogs;
    }

    /** Returns TestFX's robot, for dragging and the like. Call {@link #settle} after using it. */
    public FxRobot robot() {
        return robot;
    }

    public TabView tab() {
        return Objects.requireNonNull(get(() -> window.currentTab().get()), () -> "No document: " + dialogs.asked());
    }

    public State state() {
        TabView tab = tab();
        return get(() -> tab.session().state());
    }

    /** Returns the node in the window that a CSS selector finds, or null. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <N extends Node> N find(String selector) {
        return (N) get(() -> stage.getScene().lookup(selector));
    }

    /** Presses keys together and lets them go. SHORTCUT is Command on macOS and Ctrl elsewhere. */
    public Journey press(KeyCode... keys) {
        List<KeyCode> held = List.of(keys);
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        boolean shortcut = held.contains(KeyCode.SHORTCUT);
        for (EventType<KeyEvent> type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            send(new KeyEvent(
                    type,
                    KeyEvent.CHAR_UNDEFINED,
                    "",
                    keys[keys.length - 1],
                    held.contains(KeyCode.SHIFT),
                    held.contains(KeyCode.CONTROL) || (shortcut && !mac),
                    held.contains(KeyCode.ALT),
                    shortcut && mac));
        }
        return settle();
    }

    /** Types text in any script, one character at a time. */
    public Journey type(String text) {
        text.codePoints()
                .mapToObj(Character::toString)
                .forEach(character -> send(new KeyEvent(
                        KeyEvent.KEY_TYPED, character, "", KeyCode.UNDEFINED, false, false, false, false)));
        return settle();
    }

    public Journey click(String selector) {
        settle();
        robot.clickOn(Objects.<Node>requireNonNull(find(selector), selector));
        return settle();
    }

    /** Clicks a point of a page, after scrolling it into view. */
    public Journey click(int page, double x, double y) {
        Viewport viewport = tab().viewport();
        run(() -> viewport.reveal(page, new Box(x, y, 0, 0)));
        robot.clickOn(settle().onScreen(page, x, y));
        return settle();
    }

    /** Double-clicks a point in view. The robot's two clicks come too far apart on a busy computer. */
    public Journey doubleClick(int page, double x, double y) {
        Point2D screen = click(page, x, y).onScreen(page, x, y);
        Node pages = tab().viewport().node();
        run(() -> {
            Point2D scene = pages.localToScene(pages.screenToLocal(screen));
            pages.fireEvent(new MouseEvent(
                    MouseEvent.MOUSE_PRESSED,
                    scene.getX(),
                    scene.getY(),
                    screen.getX(),
                    screen.getY(),
                    MouseButton.PRIMARY,
                    2,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
        });
        return settle();
    }

    public Point2D onScreen(int page, double x, double y) {
        Viewport viewport = tab().viewport();
        return get(() -> {
            Rectangle2D place = viewport.toOverlay(page, new Box(x, y, 0, 0));
            return viewport.overlay().localToScreen(place.getMinX(), place.getMinY());
        });
    }

    /** Chooses a menu item by its command's id. */
    public Journey choose(String command) {
        run(() -> window.command(command)
                .orElseThrow(() -> new AssertionError("No command " + command))
                .run());
        return settle();
    }

    /** Returns a box of a page as the screen shows it, once the page has been drawn. */
    public Image picture(int page, Box box) {
        TabView tab = tab();
        run(() -> tab.viewport().reveal(page, box));
        settle().waitUntil(() -> tab.pages().paintedProperty().get());
        return get(() -> {
            Region view = tab.viewport().node();
            Rectangle2D place = tab.viewport().toOverlay(page, box);
            var parameters = new SnapshotParameters();
            parameters.setViewport(new Rectangle2D(
                    view.getLayoutX() + place.getMinX(),
                    view.getLayoutY() + place.getMinY(),
                    place.getWidth(),
                    place.getHeight()));
            return view.snapshot(parameters, null);
        });
    }

    /** Waits until no job is running and the window is laid out, without counting on the screen's next frame. */
    public Journey settle() {
        int quiet = 0;
        while (quiet < QUIET_TURNS) {
            if (get(this::layOutAndFindIdle)) {
                quiet++;
            } else {
                waitUntil(() -> window.jobs().running().isEmpty());
                quiet = 0;
            }
        }
        return this;
    }

    /** Waits for a condition, which is looked at on the window's thread. */
    public Journey waitUntil(BooleanSupplier condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> get(condition::getAsBoolean));
            return this;
        } catch (TimeoutException e) {
            throw new AssertionError("Waited in vain. Dialogs: " + dialogs.asked() + ", faults: " + faults, e);
        }
    }

    public void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    public <T> T get(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    /** Ends as a killed process does: nothing more is written, and the recovery files stay, without their locks. */
    public void crash() {
        crashed = true;
        close();
        Crash.releaseLocks(folders);
    }

    @Override
    public void close() {
        run(stage::hide);
        if (!faults.isEmpty()) {
            throw new AssertionError("The window's thread threw", faults.get(0));
        }
    }

    private boolean layOutAndFindIdle() {
        if (stage.isShowing()) {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        }
        return window.jobs().running().isEmpty();
    }

    private void send(KeyEvent key) {
        run(() -> {
            Node focused = stage.getScene().getFocusOwner();
            Event.fireEvent(focused == null ? stage.getScene() : focused, key);
        });
    }

    private static void startJavaFx() {
        try {
            InterfaceFonts.prepare();
            FxToolkit.registerPrimaryStage();
            Platform.setImplicitExit(false);
        } catch (TimeoutException e) {
            throw new AssertionError("JavaFX did not start", e);
        }
    }
}
