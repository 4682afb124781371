package org.inkfield.ui.fill.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.ui.fill.model.Advice;
import org.inkfield.ui.fill.model.FieldLabels;
import org.inkfield.ui.fill.model.TestForm;
import org.junit.jupiter.api.Test;

class FieldListTest {
    private final TestForm form = new TestForm();
    private final FieldList list = new FieldList(
            form.filling,
            new Advice(form.filling, ""),
            new SimpleObjectProperty<>(FieldLabels.search(form.filling.entries().form())));

    @Test
    void progressCountsTheFieldsThatAwaitAValue() {
        form.enter("name").type("Li").enter("born").type("1/");
        assertThat(list.progressText.get()).isEqualTo("1 of 11 filled");
    }

    @Test
    void searchLooksAtLabelsAndValuesWithoutAccentsOrOrder() {
        form.enter("notes").type("Zoë");
        list.search.set("BIRTH date");
        assertThat(labels()).containsExactly("Date of birth");
        list.search.set("zoe");
        assertThat(labels()).containsExactly("notes");
    }

    @Test
    void attentionGoesToEmptyRequiredAndInvalidFieldsUntilTheyAreMended() {
        form.enter("born").type("1/");
        list.onlyAttention.set(true);
        assertThat(labels()).containsExactly("Last name", "Date of birth");
        form.type("2/2020").enter("name").type("Li");
        assertThat(list.attention.get()).isZero();
        assertThat(labels()).hasSize(12);
    }

    @Test
    void namesTheFontOfEachPiece() {
        form.enter("name").type("Li 李明");
        assertThat(list.fonts.get().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("Helvetica").endsWith("Li"),
                        line -> assertThat(line).contains("CJK").endsWith("李明"));
    }

    @Test
    void neverShowsAPassword() {
        form.enter("pin").type("sesame");
        assertThat(list.shown + list.fonts.get()).doesNotContain("sesame");
    }

    private List<String> labels() {
        return list.shown.stream().map(FieldRow::label).toList();
    }
}
