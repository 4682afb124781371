package org.inkfield.ui.fill;

import java.util.ArrayDeque;
import java.util.Deque;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.inkfield.ui.controls.editor.FocusNode;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.fill.model.Filling;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a Tab, and the keys after it, until the form's scripts are done. They decide which field comes next, so on a slow
 * computer the text would otherwise go into another field than on a fast one.
 */
final class HeldKeys {
    private final DocumentTab tab;
    private final Filling filling;
    private final Deque<Runnable> held = new ArrayDeque<>();
    private final EventHandler<MouseEvent> onClick = click -> release();
    private @Nullable Scene watched;
    private boolean isReplayed;
    private boolean isHurried;

    HeldKeys(DocumentTab tab, Filling filling) {
        this.tab = tab;
        this.filling = filling;
        tab.viewport().node().addEventFilter(KeyEvent.KEY_PRESSED, this::hold);
        tab.viewport().node().addEventFilter(KeyEvent.KEY_TYPED, this::hold);
        tab.viewport().node().addEventFilter(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, this::hold);
        tab.onClose(() -> {
            held.clear();
            watch(null);
        });
    }

    /** Puts a move and all later keys off if scripts are at work, and returns whether it has. */
    boolean putsOff(Runnable move) {
        if (isHurried || filling.awaitScripts(0)) {
            return false;
        }
        held.addFirst(move);
        watch(tab.viewport().node().getScene());
        resumeLater();
        return true;
    }

    /** Lets every key through now, as what the user does next must come after them. */
    void release() {
        isHurried = true;
        try {
            resume();
        } finally {
            isHurried = false;
        }
    }

    private void resumeLater() {
        filling.afterScripts(() -> tab.workbench().jobs().onWindowThread(this::resume));
    }

    private void resume() {
        while (!held.isEmpty() && (isHurried || filling.awaitScripts(0))) {
            held.remove().run();
        }
        if (held.isEmpty()) {
            watch(null);
        } else {
            resumeLater();
        }
    }

    private void hold(Event key) {
        if (!isReplayed && !held.isEmpty()) {
            Event copy = key.copyFor(null, null);
            held.add(() -> {
                isReplayed = true;
                Event.fireEvent(FocusNode.owner(tab.viewport()), copy);
                isReplayed = false;
            });
            key.consume();
        }
        isReplayed = false;
    }

    private void watch(@Nullable Scene scene) {
        if (watched != null) {
            watched.removeEventFilter(MouseEvent.MOUSE_PRESSED, onClick);
        }
        watched = scene;
        if (scene != null) {
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, onClick);
        }
    }
}
