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
    private final DesignerTab designer;
    private final Designing designing;
    private final Viewport viewport;
    private @Nullable Nudge waiting;
    private boolean stretching;

    private DesignKeys(DesignerTab designer) {
        this.designer = designer;
        designing = designer.designing;
        viewport = designer.tab.viewport();
    }

    static void install(DesignerTab designer) {
        var keys = new DesignKeys(designer);
        Node pages = keys.viewport.node();
        pages.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (designer.modes.active.get() && (designer.review.isOpen() ? keys.reviewing(key) : keys.designing(key))) {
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
                designer.duplicate.run();
            }
            return duplicates;
        }
        switch (key.getCode()) {
            case DELETE, BACK_SPACE -> designer.delete.run();
            case ENTER, F2 -> designer.tool().ifPresentOrElse(this::place, designer::rename);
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
        designer.tab.workbench().jobs().onWindowThread(this::applyNudges);
    }

    private void applyNudges() {
        Nudge nudge = waiting;
        waiting = null;
        if (nudge != null) {
            Consumer<Nudge> action = stretching ? designer.edits::stretch : designer.edits::nudge;
            designer.attemptAndReveal(() -> action.accept(nudge));
        }
    }

    /** Shift+Tab is left to the window while nothing is selected, so the keyboard can always get out. */
    private boolean step(boolean forwards) {
        if (designing.all().isEmpty() || (!forwards && designing.selected().isEmpty())) {
            return false;
        }
        designer.attemptAndReveal(() -> designing.step(forwards, designer.currentPage()));
        return true;
    }

    /** Ends one thing at a time. The tab itself puts a tool away. */
    private boolean escape() {
        if (designer.gesture.isUnderWay()) {
            designer.gesture.cancel();
        } else if (designer.tabOrder.pickingProperty().get()) {
            designer.tabOrder.pickingProperty().set(false);
        } else if (designer.tool().isPresent()) {
            return false;
        } else {
            designing.select(List.of());
        }
        return true;
    }

    private void place(FieldDesign.Type type) {
        designer.attemptAndReveal(() -> designer.newFields.addNext(type, designer.currentPage()));
        if (!FieldTools.repeats(type)) {
            designer.tab.toolProperty().set(Tool.SELECT);
        }
    }

    private boolean reviewing(KeyEvent key) {
        Review review = designer.review;
        int index = review.chosenProperty().get();
        boolean stepsOn = key.getCode() == KeyCode.TAB && !key.isShiftDown();
        if (key.isShortcutDown() || key.isAltDown() || (index < 0 && !stepsOn)) {
            return false;
        }
        switch (key.getCode()) {
            case TAB -> review.step(stepsOn ? 1 : -1);
            case SPACE -> review.toggleChosen();
            case DELETE, BACK_SPACE -> review.keep(index, false);
            case ENTER, F2 -> designer.rename();
            case ESCAPE -> review.chosenProperty().set(-1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void edit(EditEvent event) {
        if (!designer.modes.designing.get()) {
            return;
        }
        event.consume();
        if (event.getEventType() == EditEvent.SELECT_ALL) {
            designing.select(designing.on(designer.currentPage()));
        } else if (event.getEventType() == EditEvent.PASTE) {
            designer.attemptAndReveal(() -> designer.newFields.paste(designer.clipboard, designer.currentPage()));
        } else if (!designing.selected().isEmpty()) {
            designer.clipboard.clear();
            designer.clipboard.addAll(designer.newFields.copy());
            if (event.getEventType() == EditEvent.CUT) {
                designer.delete.run();
            }
        }
    }

    private void menuKey(ContextMenuEvent event) {
        if (event.isKeyboardTrigger() && designer.modes.active.get()) {
            FieldMenu.show(designer, event);
        }
    }
}
