package org.inkfield.ui.viewer.text;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.problem.PdfException;
import org.inkfield.reading.PageText;
import org.inkfield.reading.SearchOption;
import org.inkfield.reading.TextSpan;
import org.inkfield.ui.controls.Words;

/** A search as it is typed. Matches arrive page by page, and the first at or after the page in view is chosen. */
final class FindModel {
    private static final Words WORDS = Words.of(FindModel.class);
    private static final int MOST_MATCHES = 2000;

    /** Progress is told after this many pages without a match. */
    private static final int QUIET_PAGES = 20;

    final StringProperty query = new SimpleStringProperty("");
    final BooleanProperty matchCase = new SimpleBooleanProperty();
    final BooleanProperty wholeWords = new SimpleBooleanProperty();
    final ObservableList<Match> matches = FXCollections.observableArrayList();
    final IntegerProperty chosen = new SimpleIntegerProperty(-1);
    final StringProperty status = new SimpleStringProperty("");

    private final ObservableValue<PageTexts> texts;
    private final IntSupplier pageInView;
    private final Executor background;
    private final Executor window;
    private final AtomicInteger generation = new AtomicInteger();
    private int reached;
    private boolean running;
    private boolean sawText;

    FindModel(ObservableValue<PageTexts> texts, IntSupplier pageInView, Executor background, Executor window) {
        this.texts = texts;
        this.pageInView = pageInView;
        this.background = background;
        this.window = window;
        List.of(query, matchCase, wholeWords, texts)
                .forEach(input -> input.addListener((value, before, now) -> search()));
        chosen.addListener((value, before, now) -> describe());
    }

    /** Chooses the next match, or with -1 the previous, round and round. */
    void step(int direction) {
        if (!matches.isEmpty()) {
            int from = chosen.get() < 0 && direction < 0 ? 0 : chosen.get();
            chosen.set(-1);
            chosen.set(Math.floorMod(from + direction, matches.size()));
        }
    }

    void stop() {
        generation.incrementAndGet();
    }

    private void search() {
        int run = generation.incrementAndGet();
        String sought = query.get().strip();
        running = !sought.isEmpty();
        reached = 0;
        sawText = false;
        chosen.set(-1);
        matches.clear();
        describe();
        if (running) {
            SearchOption[] options = Stream.of(
                            matchCase.get() ? SearchOption.MATCH_CASE : null,
                            wholeWords.get() ? SearchOption.WHOLE_WORDS : null)
                    .filter(Objects::nonNull)
                    .toArray(SearchOption[]::new);
            PageTexts pages = texts.getValue();
            int start = pageInView.getAsInt();
            background.execute(() -> scan(run, pages, start, page -> page.find(sought, options)));
        }
    }

    private void scan(int run, PageTexts pages, int start, Function<PageText, List<TextSpan>> finder) {
        int room = MOST_MATCHES;
        boolean anyText = false;
        for (int number = 1; number <= pages.count() && room > 0 && run == generation.get(); number++) {
            List<Match> found = List.of();
            try {
                PageText page = pages.read(number);
                anyText |= !page.text().isBlank();
                found = finder.apply(page).stream()
                        .limit(room)
                        .map(span -> Match.of(span, page))
                        .toList();
            } catch (PdfException unreadable) {
                // The page's picture already carries a banner about its damage.
                anyText = true;
            }
            room -= found.size();
            var progress = new Progress(number, found, number == pages.count() || room == 0, anyText);
            if (progress.last() || !found.isEmpty() || number % QUIET_PAGES == 0) {
                window.execute(() -> take(run, start, progress));
            }
        }
    }

    private record Progress(int page, List<Match> found, boolean last, boolean anyText) {}

    private void take(int run, int start, Progress progress) {
        if (run != generation.get()) {
            return;
        }
        reached = progress.page();
        running = !progress.last();
        sawText = progress.anyText();
        int first = matches.size();
        matches.addAll(progress.found());
        if (chosen.get() < 0 && reached >= start && !progress.found().isEmpty()) {
            chosen.set(first);
        } else if (chosen.get() < 0 && !running && !matches.isEmpty()) {
            chosen.set(0);
        }
        describe();
    }

    private void describe() {
        if (running) {
            status.set(reached == 0 ? "" : WORDS.get("searching", matches.size(), reached));
        } else if (query.get().isBlank()) {
            status.set("");
        } else if (matches.isEmpty()) {
            status.set(WORDS.get(sawText ? "noMatch" : "noText"));
        } else {
            status.set(WORDS.get(matches.size() == MOST_MATCHES ? "ofMany" : "of", chosen.get() + 1, matches.size()));
        }
    }
}
