package org.inkfield.ui.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.inkfield.ui.controls.PageSlot;
import org.inkfield.ui.design.review.Candidate;
import org.inkfield.ui.design.review.Review;

/** A page's proposals: green where they are kept, amber if in doubt, and a faint dashed outline where they are rejected. */
final class ReviewLayer extends Pane {
    private static final PseudoClass REJECTED = PseudoClass.getPseudoClass("rejected");
    private static final PseudoClass DOUBTFUL = PseudoClass.getPseudoClass("doubtful");
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final Review review;
    private final PageSlot page;
    private final Map<Integer, Label> marks = new HashMap<>();

    ReviewLayer(Review review, PageSlot page, ObservableValue<Boolean> shown) {
        this.review = review;
        this.page = page;
        setMouseTransparent(true);
        page.watch(shown, this::setVisible);
        page.watch(review.candidatesProperty(), candidates -> refresh());
        page.watch(review.chosenProperty(), chosen -> refresh());
        page.watch(page.scale(), scale -> refresh());
    }

    private void refresh() {
        List<Candidate> all = review.all();
        marks.keySet()
                .removeIf(index ->
                        index >= all.size() || all.get(index).placement().page() != page.number());
        getChildren().retainAll(Set.copyOf(marks.values()));
        for (int index = 0; index < all.size(); index++) {
            Candidate candidate = all.get(index);
            if (candidate.placement().page() == page.number()) {
                Label mark = marks.computeIfAbsent(index, first -> newMark());
                Outlines.put(
                        mark, page.toLayer(candidate.placement().box()), candidate.kept() ? candidate.title() : "");
                mark.pseudoClassStateChanged(
                        DOUBTFUL, candidate.traits().details().doubtful());
                mark.pseudoClassStateChanged(REJECTED, !candidate.kept());
                mark.pseudoClassStateChanged(
                        CHOSEN, index == review.chosenProperty().get());
            }
        }
    }

    private Label newMark() {
        if (getStylesheets().isEmpty()) {
            Outlines.style(this);
        }
        Label mark = Outlines.create("proposal");
        getChildren().add(mark);
        return mark;
    }
}
