package org.inkfield.ui.viewer;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.inkfield.font.FontLibrary;
import org.inkfield.ui.document.session.Session;
import org.inkfield.ui.document.session.State;

/** A painter of the document as it would be saved. It catches up when the typing pauses, and only while it is wanted. */
final class FilledPagePainter {
    private static final Duration PAUSE = Duration.millis(800);

    private final Session session;
    private final ObservableValue<PagePainter> plain;
    private final ReadOnlyObjectWrapper<PagePainter> painter = new ReadOnlyObjectWrapper<>();
    private final PauseTransition pause = new PauseTransition(PAUSE);
    private State shown;

    /** Takes the painter of the document without its unsaved values. */
    FilledPagePainter(Session session, ObservableValue<PagePainter> plain, ObservableValue<Boolean> wanted) {
        this.session = session;
        this.plain = plain;
        shown = session.state().unchanged();
        painter.set(plain.getValue());
        plain.addListener((value, before, now) -> show(session.state().unchanged(), now));
        pause.setOnFinished(paused -> {
            if (wanted.getValue() && !session.state().sameAs(shown)) {
                catchUp(session.state(), session.fonts().getValue());
            }
        });
        session.stateProperty().addListener((value, before, now) -> pause.playFromStart());
        wanted.addListener((value, before, now) -> pause.playFrom(PAUSE.multiply(0.9)));
    }

    ReadOnlyObjectProperty<PagePainter> painterProperty() {
        return painter.getReadOnlyProperty();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // What cannot be written keeps its old picture, and Save says why.
    private void catchUp(State state, FontLibrary fonts) {
        CompletableFuture.supplyAsync(() ->
                        new PagePainter(State.of(state.written(fonts, warning -> {}), List.of()), Set.of(), fonts))
                .thenAcceptAsync(
                        written -> {
                            if (state.sameAs(session.state())) {
                                show(state, written);
                            }
                        },
                        Platform::runLater);
    }

    private void show(State state, PagePainter next) {
        PagePainter before = painter.get();
        shown = state;
        painter.set(next);
        if (!before.equals(plain.getValue())) {
            before.close();
        }
    }
}
