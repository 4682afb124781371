package org.inkfield.form.script.acrobat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.form.script.acrobat.Forms.action;
import static org.inkfield.form.script.acrobat.Forms.text;
import static org.inkfield.form.script.acrobat.Forms.value;
import static org.inkfield.form.script.acrobat.Forms.warnings;

import java.util.LinkedHashMap;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.field.FillOption;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither the order of the values, nor that of the calculations, nor a save in between changes the result. */
class OrderTest {
    private static Map<String, String> given(String pairs) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : pairs.split(" ", -1)) {
            values.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return values;
    }

    private static String box(String name, String source) {
        return "/FT/Btn/T(" + name + ")/A" + action(source);
    }

    private static TestForm shipping() {
        return new TestForm()
                .field(box(
                        "same",
                        "var on = event.target.value != 'Off', s = getField('ship'); s.readonly = on;"
                                + " if (on) s.value = getField('bill').value; getField('note').hidden = !on"))
                .field(text("bill"))
                .field(text("ship"))
                .field("/FT/Tx/T(note)/F 6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "same=true bill=Lyon ship=Lyon",
                "same=true ship=Lyon bill=Lyon",
                "ship=Lyon same=true bill=Lyon",
                "bill=Lyon same=true ship=Lyon",
                "same=true note=x bill=Lyon"
            })
    void aBoxCopiesAndLocksInAnyOrder(String pairs) {
        try (Pdf pdf = shipping().open()) {
            pdf.form().setAll(given(pairs));
            assertThat(value(pdf, "ship")).isEqualTo("Lyon");
            assertThat(pdf.form().field("ship").isReadOnly()).isTrue();
            assertThat(warnings(pdf)).isEmpty();
        }
    }

    @Test
    void aCopyThatOverrulesAValueIsTold() {
        try (Pdf pdf = shipping().open()) {
            pdf.form().setAll(given("same=true bill=Lyon ship=Nice"));
            assertThat(value(pdf, "ship")).isEqualTo("Lyon");
            assertThat(warnings(pdf)).containsExactly("value.changed-by-script ship");
        }
    }

    @Test
    void answersThatLockEachOtherInAChainAreEnteredFromItsEnd() {
        try (Pdf pdf = new TestForm()
                .field(text("a", "Bl", "getField('b').readonly = true"))
                .field(text("b", "Bl", "getField('c').readonly = true"))
                .field(text("c"))
                .open()) {
            pdf.form().setAll(given("a=1 b=2 c=3"));
            assertThat(pdf.form().values()).hasToString("{a=1, b=2, c=3}");
            assertThat(warnings(pdf)).isEmpty();
        }
    }

    @Test
    void aComparisonSeesLaterValues() {
        TestForm form = new TestForm()
                .field(text("start"))
                .field(text(
                        "end",
                        "V",
                        "if (+event.value < getField('start').value) { app.alert('Too soon.'); event.rc = false }"));
        try (Pdf together = form.open();
                Pdf apart = form.open();
                Pdf right = form.open()) {
            together.form().setAll(given("end=5 start=9"));
            assertThat(warnings(together)).containsExactly("value.conflicts end");
            assertThat(together.warnings().get(0).toString()).contains("start", "Too soon.");
            apart.form().set("end", "5").set("start", "9");
            assertThat(warnings(apart)).containsExactly("value.conflicts end");
            right.form().setAll(given("end=9 start=5"));
            assertThat(warnings(right)).isEmpty();
        }
    }

    @Test
    void aMessageOnLeavingHoldsForTheFinalValues() {
        TestForm form = new TestForm()
                .field(text("mail"))
                .field(text("again", "Bl", "if (event.value != getField('mail').value) app.alert('They differ.')"));
        try (Pdf same = form.open();
                Pdf other = form.open()) {
            same.form().setAll(given("again=a mail=a"));
            assertThat(warnings(same)).isEmpty();
            other.form().setAll(given("again=a mail=b"));
            assertThat(warnings(other)).containsExactly("form.alert again");
        }
    }

    @Test
    void misorderedCalculationsAgreeAndCountersCountOnce() {
        try (Pdf pdf = new TestForm()
                .field(text("a"))
                .field(text("count", "C", "event.value++"))
                .field(text("running", "C", "event.value = +event.value + +getField('total').value"))
                .field(text("total", "C", "event.value = 1 + +getField('sum').value"))
                .field(text("sum", "C", "AFSimple_Calculate('SUM', ['twice'])"))
                .field(text("twice", "C", "event.value = 2 * getField('a').value"))
                .form("/CO[6 0 R 7 0 R 8 0 R 9 0 R 10 0 R]")
                .open()) {
            pdf.form().set("a", "3");
            assertThat(pdf.form().values()).hasToString("{a=3, count=1, running=7, total=7, sum=6, twice=6}");
            assertThat(warnings(pdf)).isEmpty();
        }
    }

    @Test
    void aCircleRunsOnceAndIsTold() {
        try (Pdf pdf = new TestForm()
                .field(text("a"))
                .field(text("b", "C", "event.value = 1 + +getField('c').value"))
                .field(text("c", "C", "event.value = 1 + +getField('b').value"))
                .form("/CO[6 0 R 7 0 R]")
                .open()) {
            pdf.form().set("a", "x");
            assertThat(pdf.form().values()).hasToString("{a=x, b=1, c=2}");
            assertThat(warnings(pdf)).containsExactly("form.calculation-unsettled b");
        }
    }

    private static Pdf saved(TestForm form, String pairs) {
        try (Pdf pdf = form.open()) {
            pdf.form().setAll(given(pairs));
            return Drawn.of(pdf).open();
        }
    }

    @Test
    void aResetUndoesWhatASavedAnswerDid() {
        try (Pdf pdf = saved(shipping(), "bill=Lyon same=true note=x")) {
            pdf.form().reset();
            assertThat(pdf.form().values()).hasToString("{same=false, bill=, ship=, note=}");
            assertThat(pdf.form().field("ship").isReadOnly()).isFalse();
            assertThat(pdf.form().field("note").isHidden()).isTrue();
            assertThat(warnings(pdf)).isEmpty();
        }
    }

    @Test
    void aResetTellsWhatNoScriptUndoes() {
        TestForm form = new TestForm()
                .field(box("done", "if (event.target.value != 'Off') getField('a').readonly = true"))
                .field(text("a"));
        try (Pdf pdf = saved(form, "done=true")) {
            pdf.form().reset();
            assertThat(warnings(pdf)).containsExactly("form.access-not-reset");
        }
    }

    @Test
    void whatScriptsDeriveAfterAResetIsNotKeptContent() {
        TestForm form = new TestForm()
                .field("/V(x)" + text("a"))
                .field(text("b", "C", "getField('level').value = getField('a').value || 'none'"))
                .field("/Ff 1" + text("level"))
                .form("/CO[6 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().enable(FillOption.IGNORE_READ_ONLY).reset();
            assertThat(value(pdf, "level")).isEqualTo("none");
            assertThat(warnings(pdf)).isEmpty();
        }
    }

    @Test
    void aScriptSetsAlignmentAndDefault() {
        String script = "var b = getField('b'); b.alignment = 'right'; b.defaultValue = 'usual'; resetForm(['b'])";
        TestForm form = new TestForm()
                .field(text(
                        "a",
                        "Bl",
                        "if (event.value == 'set') {" + script
                                + "} else event.target.value = getField('b').alignment + getField('b').defaultValue"))
                .field(text("b"));
        try (Pdf pdf = saved(form, "a=set")) {
            assertThat(value(pdf, "b")).isEqualTo("usual");
            assertThat(pdf.form().set("a", "get").get("a").text()).isEqualTo("rightusual");
        }
    }
}
