package org.inkfield.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.inkfield.field.FieldDesign;
import org.inkfield.ui.controls.EditEvent;
import org.inkfield.ui.controls.Viewport;
import org.inkfield.ui.controls.drag.Nudge;
import org.inkfield.ui.design.model.Designing;
import org.inkfield.ui.design.review.Review;
import org.inkfield.ui.document.feature.Tool;
import org.jspecify.annotations.Nullable;

/** The keyboard and the Edit menu on the pages, while a tab is designing or reviewing. */
final class DesignKeys {
    private final Studio studio;
    private final Designing designing;
    private final Viewport viewport;
    private @Nullable Nudge waiting;
    private boolean stretching;

    private DesignKeys(Studio studio) {
        this.studio = studio;
        designing = studio.designing;
        viewport = studio.tab.viewport();
    }

    static void install(Studio studio) {
        var keys = new DesignKeys(studio);
        Node pages = keys.viewport.node();
        pages.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (studio.modes.active.get() && (studio.review.isOpen() ? keys.reviewing(key) : keys.designing(key))) {
                key.consume();
            }
        });
        pages.addEventFilter(EditEvent.EDIT, keys::edit);
        pages.addEventFilter(ContextMenuEvent.CONTEXT_MENU_REQUESTED, keys::menuKey);
    }

    private boolean designing(KeyEvent key) {
        Optional<Nudge> nudge = Nudge.of(key);
        if (nudge.isPresent() && !designing.selected().isEmpty()) {
            gather(nudge.get(), key.isShortcutDown());
            return true;
        }
        applyNudges();
        if (key.isShortcutDown() || key.isAltDown()) {
            // The Edit menu has these keys for placed items.
            boolean duplicates = key.getCode() == KeyCode.D && !key.isShiftDown() && !key.isAltDown();
            if (duplicates) {
                studio.duplicate.run();
            }
            return duplicates;
        }
        switch (key.getCode()) {
            case DELETE, BACK_SPACE -> studio.delete.run();
            case ENTER, F2 -> studio.tool().ifPresentOrElse(this::place, studio::rename);
            case TAB -> {
                return step(!key.isShiftDown());
            }
            case ESCAPE -> {
                return escape();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A held key repeats faster than a large form can be changed, so the steps that pile up are made as one. */
    private void gather(Nudge nudge, boolean stretch) {
        if (stretch != stretching) {
            applyNudges();
        }
        stretching = stretch;
        Nudge earlier = waiting;
        waiting = earlier == null ? nudge : new Nudge(earlier.right() + nudge.right(), earlier.up() + nudge.up());
        studio.tab.workbench().jobs().onWindowThread(this::applyNudges);
    }

    private void applyNudges() {
        Nudge nudge = waiting;
        waiting = null;
        if (nudge != null) {
            Consumer<Nudge> action = stretching ? studio.edits::stretch : studio.edits::nudge;
            studio.attemptAndReveal(() -> action.accept(nudge));
        }
    }

    /** Shift+Tab is left to the window while nothing is selected, so the keyboard can always get out. */
    private boolean step(boolean forwards) {
        if (designing.all().isEmpty() || (!forwards && designing.selected().isEmpty())) {
            return false;
        }
        studio.attemptAndReveal(() -> designing.step(forwards, studio.currentPage()));
        return true;
    }

    /** Ends one thing at a time. The tab itself puts a tool away. */
    private boolean escape() {
        if (studio.gesture.isUnderWay()) {
            studio.gesture.cancel();
        } else if (studio.stops.pickingProperty().get()) {
            studio.stops.pickingProperty().set(false);
        } else if (studio.tool().isPresent()) {
            return false;
        } else {
            designing.select(List.of());
        }
        return true;
    }

    private void place(FieldDesign.Type type) {
        studio.attemptAndReveal(() -> studio.newFields.addNext(type, studio.currentPage()));
        if (!FieldTools.repeats(type)) {
            studio.tab.toolProperty().set(Tool.SELECT);
        }
    }

    private boolean reviewing(KeyEvent key) {
        Review review = studio.review;
        int index = review.chosenProperty().get();
        boolean stepsOn = key.getCode() == KeyCode.TAB && !key.isShiftDown();
        if (key.isShortcutDown() || key.isAltDown() || (index < 0 && !stepsOn)) {
            return false;
        }
        switch (key.getCode()) {
            case TAB -> review.step(stepsOn ? 1 : -1);
            case SPACE -> review.toggleChosen();
            case DELETE, BACK_SPACE -> review.keep(index, false);
            case ENTER, F2 -> studio.rename();
            case ESCAPE -> review.chosenProperty().set(-1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void edit(EditEvent event) {
        if (!studio.modes.designing.get()) {
            return;
        }
        event.consume();
        if (event.getEventType() == EditEvent.SELECT_ALL) {
            designing.select(designing.on(studio.currentPage()));
        } else if (event.getEventType() == EditEvent.PASTE) {
            studio.attemptAndReveal(() -> studio.newFields.paste(studio.clipboard, studio.currentPage()));
        } else if (!designing.selected().isEmpty()) {
            studio.clipboard.clear();
            studio.clipboard.addAll(studio.newFields.copy());
            if (event.getEventType() == EditEvent.CUT) {
                studio.delete.run();
            }
        }
    }

    private void menuKey(ContextMenuEvent event) {
        if (event.isKeyboardTrigger() && studio.modes.active.get()) {
            FieldMenu.show(studio, event);
        }
    }
}
