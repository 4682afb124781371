package org.inkfield.ui.viewer.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Queue;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.geometry.Point;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.testing.Books;
import org.junit.jupiter.api.Test;

class FindModelTest {
    private final Queue<Runnable> searches = new ArrayDeque<>();

    private FindModel model(TestPdf pdf, int pages, int pageInView) {
        var texts = new SimpleObjectProperty<>(new PageTexts(pdf.document(), pages, Runnable::run));
        return new FindModel(texts, () -> pageInView, searches::add, Runnable::run);
    }

    private void finish() {
        while (!searches.isEmpty()) {
            searches.remove().run();
        }
    }

    @Test
    void beginsAtThePageInViewAndGoesRound() {
        FindModel find = model(Books.of(3, 0), 3, 3);
        find.query.set("THE BOOK");
        finish();
        assertThat(find.status.get()).isEqualTo("3 of 3");

        find.step(1);
        Match first = find.matches.get(find.chosen.get());
        assertThat(first.before() + "|" + first.text()).isEqualTo("Page 1 of |the book");
        assertThat(first.bounds().orElseThrow().contains(new Point(140, 703))).isTrue();
        find.step(-1);
        assertThat(find.chosen.get()).isEqualTo(2);
    }

    @Test
    void onlyTheLatestQueryCounts() {
        FindModel find = model(Books.of(3, 0), 3, 3);
        find.query.set("page");
        find.query.set("page 2");
        finish();

        assertThat(find.matches).extracting(Match::page).containsExactly(2);
        assertThat(find.chosen.get()).isZero();
    }

    @Test
    void optionsNarrowTheSearch() {
        FindModel find = model(Books.of(1, 0), 1, 1);
        find.query.set("boo");
        find.wholeWords.set(true);
        finish();

        assertThat(find.status.get()).isEqualTo("Not found");
    }

    @Test
    void saysWhenThereIsNoTextToSearch() {
        FindModel find = model(TestPdf.onePage("", "", "0 0 9 9 re f"), 1, 1);
        find.query.set("a");
        finish();

        assertThat(find.status.get()).contains("scanned");
    }
}
