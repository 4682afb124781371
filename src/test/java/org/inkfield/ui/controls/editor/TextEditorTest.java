package org.inkfield.ui.controls.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.typeset.Typesetter;
import org.inkfield.ui.fill.model.TestForm;
import org.junit.jupiter.api.Test;

/** The editor over the layouts of real fields. */
class TextEditorTest {
    private static final String FAMILY = "👩‍👩‍👧";

    private final TestForm form = new TestForm();

    @Provide
    Arbitrary<String> mixedTexts() {
        return Arbitraries.of("a", "fi", " ", "12", "שלום", "لا", "سارة", "प्रि", "李", "e\u0301", FAMILY, "น้ำ", "(")
                .list()
                .ofMaxSize(7)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 60, seed = "6")
    void theRightArrowCrossesEachClusterOnceAndNeverGoesLeft(@ForAll("mixedTexts") String text) {
        TextEditor editor = editor(new TestForm(), "name", text);
        int[] boundaries = Typesetter.clusterBoundaries(text);
        editor.pointAt(new Point(-1000, 10), false);
        for (int i = 1; i < boundaries.length; i++) {
            double before = editor.caretBox().x();
            editor.move(Motion.RIGHT, false);
            assertThat(editor.caretBox().x()).isGreaterThan(before);
            assertThat(Arrays.binarySearch(boundaries, editor.caret())).isNotNegative();
        }
        double end = editor.caretBox().x();
        editor.move(Motion.RIGHT, false);
        assertThat(editor.caretBox().x()).isEqualTo(end);
    }

    @Test
    void aSelectionAcrossDirectionsHasTwoParts() {
        TextEditor editor = editor(form, "name", "abc שלום");
        editor.select(1, 6);
        assertThat(editor.selectionBoxes()).hasSize(2);
    }

    @Test
    void theCaretStandsLeftOfTypedHebrew() {
        TextEditor editor = editor(form, "name", "ab ש");
        editor.type("ל");
        Box caret = editor.caretBox();
        editor.select(4, 5);
        assertThat(caret.x()).isCloseTo(editor.selectionBoxes().get(0).x(), within(1e-6));
    }

    @Test
    void inACombTheCaretStandsBetweenCells() {
        TextEditor editor = editor(form, "day", "");
        List<Double> places = new ArrayList<>(List.of(editor.caretBox().x()));
        for (String cluster : List.of("प्रि", "1")) {
            editor.type(cluster);
            places.add(editor.caretBox().x());
        }
        assertThat(places).containsExactly(0.0, 20.0, 40.0);
        editor.pointAt(new Point(24, 10), false);
        assertThat(editor.caret()).isEqualTo("प्रि".length());
    }

    @Test
    void backspaceTakesOneMarkOfASyllableButAWholeEmoji() {
        TextEditor editor = editor(form, "name", "प्रि" + FAMILY);
        editor.deleteBackward(false);
        editor.deleteBackward(false);
        assertThat(editor.text()).isEqualTo("प्र");
        editor.move(Motion.TEXT_START, false);
        editor.deleteForward(false);
        assertThat(editor.text()).isEmpty();
    }

    @Test
    void upAndDownKeepTheirColumnAcrossAnEmptyLine() {
        TextEditor editor = editor(form, "notes", "abcd\r\n\nabcd");
        editor.move(Motion.LEFT, false);
        editor.move(Motion.UP, false);
        assertThat(editor.caret()).isEqualTo(5);
        editor.move(Motion.UP, false);
        assertThat(editor.caret()).isEqualTo(3);
    }

    @Test
    void aSpaceAtTheEndMovesTheCaretAndEnterStartsALine() {
        TextEditor editor = editor(form, "notes", "ab");
        Box before = editor.caretBox();
        editor.type(" ");
        assertThat(editor.caretBox().x()).isGreaterThan(before.x());
        editor.type("\n");
        assertThat(editor.caretBox().top()).isLessThan(before.center().y());
    }

    @Test
    void wordsAreFoundWithoutSpacesToo() {
        TextEditor editor = editor(form, "name", "one two  ภาษาไทย");
        editor.deleteBackward(true);
        assertThat(editor.text()).isEqualTo("one two  ภาษา");
        editor.select(0, 0);
        editor.move(Motion.WORD_RIGHT, false);
        editor.move(Motion.WORD_RIGHT, true);
        assertThat(editor.selection()).isEqualTo(" two");
    }

    @Test
    void aSpreadsheetsCellIsPastedIntoOneLineWithoutItsLineBreak() {
        assertThat(editor(form, "name", "a\tb\r\n").text()).isEqualTo("a b");
    }

    @Test
    void preEditTextIsUnderlinedThenReplacedByItsCommitAsOneStep() {
        TextEditor editor = editor(form, "name", "");
        editor.compose("やま", 2);
        assertThat(editor.preEditBoxes()).singleElement().extracting(Box::width).isEqualTo(24.0);
        editor.type("山");
        editor.compose("だ", 1);
        editor.compose("", 0);
        assertThat(form.value("name")).isEqualTo("山");
        form.session.undo();
        assertThat(form.value("name")).isEmpty();
    }

    @Test
    void aPasswordsCaretCountsItsAsterisks() {
        TextEditor editor = editor(form, "pin", FAMILY + "a");
        editor.move(Motion.LEFT, false);
        assertThat(editor.caret()).isEqualTo(FAMILY.length());
    }

    private static TextEditor editor(TestForm form, String field, String text) {
        TextEditor editor = form.enter(field).editor();
        editor.paste(text);
        return editor;
    }
}
