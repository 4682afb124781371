package org.inkfield.ui.shell;

import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** The cards that float at the foot of the window: a few words for a moment, and the progress of long work. */
final class StatusCards {
    /** Work that ends sooner shows no card, which would only flicker. */
    private static final Duration SHORT_WORK = Duration.millis(400);

    private static final Duration READING_TIME = Duration.seconds(3);

    private final Pane cards;
    private final Map<BackgroundJob, Node> progress = new HashMap<>();
    private @Nullable Label toast;

    StatusCards(Pane cards, Jobs jobs) {
        this.cards = cards;
        jobs.running().addListener((ListChangeListener<BackgroundJob>) change -> {
            while (change.next()) {
                change.getRemoved().forEach(job -> cards.getChildren().remove(progress.remove(job)));
                change.getAddedSubList()
                        .forEach(job -> after(SHORT_WORK, () -> {
                            if (jobs.running().contains(job)) {
                                cards.getChildren().add(progress.computeIfAbsent(job, StatusCards::card));
                            }
                        }));
            }
        });
    }

    void toast(String text) {
        cards.getChildren().remove(toast);
        var label = new Label(text);
        label.setId("toast");
        label.setWrapText(true);
        label.setMouseTransparent(true);
        toast = label;
        cards.getChildren().add(label);
        after(
                READING_TIME.add(Duration.millis(20.0 * text.length())),
                () -> cards.getChildren().remove(label));
    }

    private static Node card(BackgroundJob job) {
        var bar = new ProgressBar();
        bar.progressProperty().bind(job.progressProperty());
        bar.setAccessibleText(job.title());
        var cancel = new Button(Words.of(StatusCards.class).get("cancel"));
        cancel.setCancelButton(true);
        cancel.setOnAction(event -> {
            job.cancel();
            cancel.setDisable(true);
        });
        var card = new HBox(new Label(job.title()), bar, cancel);
        card.getStyleClass().add("job");
        return card;
    }

    private static void after(Duration delay, Runnable action) {
        var pause = new PauseTransition(delay);
        pause.setOnFinished(event -> action.run());
        pause.play();
    }
}
