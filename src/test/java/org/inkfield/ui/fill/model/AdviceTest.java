package org.inkfield.ui.fill.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.inkfield.ui.controls.editor.Hint;
import org.inkfield.ui.fill.profile.Detail;
import org.inkfield.ui.fill.profile.Profile;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private final TestForm form = new TestForm();
    private final Advice advice = new Advice(form.filling, "Ctrl+Shift+F");

    @Test
    void overflowOffersToShrinkAndThatMendsIt() {
        form.enter("name").type("Wolfeschlegelsteinhausenbergerdorff the Elder");
        Hint hint = hint(true);
        assertThat(hint.tone()).isEqualTo(Hint.Tone.WARNING);
        hint.action().run();
        assertThat(advice.problem(form.field("name"))).isEmpty();
    }

    @Test
    void aCharacterWithoutAFontIsNamedAtOnceAndNeverSaved() {
        form.enter("name").type("A" + TestForm.UNDRAWABLE);
        assertThat(hint(true).text()).contains("U+10FFF0", "Settings");
        assertThat(form.value("name")).isEmpty();
        form.editor().deleteBackward(false);
        assertThat(form.value("name")).isEqualTo("A");
    }

    @Test
    void halfADateIsAMistakeOnlyOnceTypingHasStopped() {
        form.enter("born").type("31/");
        assertThat(hint(true).tone()).isEqualTo(Hint.Tone.NOTE);
        assertThat(hint(false).tone()).isEqualTo(Hint.Tone.ERROR);
        assertThat(hint(false).text()).contains("dd/mm/yyyy");
    }

    @Test
    void aLetterInAnAmountIsRefusedWithTheReason() {
        form.enter("rent").type("12x");
        assertThat(form.editor().text()).isEqualTo("12");
        assertThat(hint(true).text()).contains("number");
    }

    @Test
    void aDetailIsOfferedInTheFieldsFormatAndOnlyWhileItIsEmpty() {
        var suggestions = new ProfileSuggestions(
                form.filling, () -> new Profile(Map.of(Detail.FAMILY_NAME, "Li", Detail.BIRTH_DATE, "1990-03-04")));
        assertThat(suggestions.offer(form.field("born"), "Date of birth")).contains("04/03/1990");
        assertThat(suggestions.offer(form.field("day"), "Date of birth")).isEmpty();
        assertThat(suggestions.offer(form.field("name"), "Last name")).contains("Li");
        assertThat(form.session.isModified()).isFalse();
        form.enter("name").type("W");
        assertThat(suggestions.offer(form.field("name"), "Last name")).isEmpty();
    }

    private Hint hint(boolean typing) {
        return advice.hint(form.filling.focus().orElseThrow(), typing).orElseThrow();
    }
}
