package org.inkfield.ui.design;

import java.util.function.BooleanSupplier;
import javafx.beans.binding.BooleanBinding;
import org.inkfield.ui.design.review.Review;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.fill.FieldsFeature;

/** Moves a tab between filling, designing and the review of detected fields, and shows the panel that suits each. */
final class Modes {
    static final String DESIGNING = "designing";
    static final String REVIEWING = "reviewing";
    static final String PANEL = "design";

    /** Whether the tab is designing or reviewing. */
    final BooleanBinding active;

    final BooleanBinding designing;

    private final DocumentTab tab;
    private final Review review;
    private final BooleanSupplier allowed;

    /** The supplier tells the user where the document cannot be designed. */
    Modes(DocumentTab tab, Review review, BooleanSupplier allowed) {
        this.tab = tab;
        this.review = review;
        this.allowed = allowed;
        active = tab.modeProperty().isNotEqualTo(DocumentTab.FILLING);
        designing = tab.modeProperty().isEqualTo(DESIGNING);
    }

    void install() {
        tab.modeProperty().addListener((mode, before, now) -> {
            if (!now.equals(DocumentTab.FILLING)) {
                tab.showPanel(PANEL);
            } else if (tab.openPanel().getValue().equals(PANEL)) {
                // Another panel rather than none, so that the page keeps its size and place.
                tab.showPanel(FieldsFeature.PANEL);
            }
        });
        review.candidatesProperty().addListener((candidates, before, now) -> followReview());
        if (review.isOpen()) {
            // A recovered review waits until the window has given the new tab its usual panel.
            tab.workbench().jobs().onWindowThread(this::followReview);
        }
    }

    /** Switches to designing, and returns whether the document allows it. */
    boolean design() {
        if (!active.get() && !allowed.getAsBoolean()) {
            return false;
        }
        enter();
        return true;
    }

    void fill() {
        tab.viewport().node().requestFocus();
        tab.modeProperty().set(DocumentTab.FILLING);
    }

    void toggle() {
        if (active.get()) {
            fill();
        } else {
            design();
        }
    }

    /** A review also opens and closes by undo. */
    private void followReview() {
        if (review.isOpen() || tab.modeProperty().get().equals(REVIEWING)) {
            enter();
        }
    }

    private void enter() {
        String mode = review.isOpen() ? REVIEWING : DESIGNING;
        if (!tab.modeProperty().get().equals(mode)) {
            tab.modeProperty().set(mode);
            tab.viewport().node().requestFocus();
        }
    }
}
