package org.inkfield.form.script.acrobat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.form.script.acrobat.Forms.action;
import static org.inkfield.form.script.acrobat.Forms.button;
import static org.inkfield.form.script.acrobat.Forms.documentScript;
import static org.inkfield.form.script.acrobat.Forms.on;
import static org.inkfield.form.script.acrobat.Forms.text;
import static org.inkfield.form.script.acrobat.Forms.value;
import static org.inkfield.form.script.acrobat.Forms.warnings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.form.model.AcroForm;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.ClassWatcher;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventsTest {
    private static final String LOG = documentScript(
            "log",
            "function log() { getField('log').value += event.name + (event.willCommit ? '!' : '') + '(' + event.value + ') ' }");

    private static boolean isNeeded(TestForm form) {
        return new AcrobatScripts(AcroForm.read(TestPdf.open(form.bytes()))).isNeeded();
    }

    @Test
    void eventsComeInAcrobatsOrder() {
        TestForm form = new TestForm()
                .field(text("a", "Fo", "log()", "K", "log()", "V", "log()", "F", "log()", "Bl", "log()"))
                .field(text("log"))
                .page(on("O", "log()"))
                .catalog(LOG + "/OpenAction" + action("log()") + on("WS", "log()"));
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "x");
            try (Pdf saved = Drawn.of(pdf).open()) {
                assertThat(value(saved, "log"))
                        .isEqualTo(
                                "Open() Open() Focus() Keystroke() Keystroke!(x) Validate(x) Format!(x) Blur(x) WillSave() ");
            }
        }
    }

    @Test
    void aClickSendsTheMouseEventsAndThenTheWholeChain() {
        String chain = "/A<</S/Hide/T(other)/Next[" + action("log()") + " 9 0 R]>>";
        TestForm form = new TestForm()
                .field("/FT/Btn/T(box)" + TestForm.states("On", 8) + chain
                        + on("E", "log()", "D", "log()", "X", "log()"))
                .field(text("log"))
                .field("/FT/Tx/T(other)/V(old)/DV(new)")
                .drawing()
                .object("<</S/ResetForm/Fields[7 0 R]/Next 9 0 R>>")
                .catalog(LOG);
        try (Pdf pdf = form.open()) {
            pdf.form().set("box", true);
            assertThat(value(pdf, "log")).isEqualTo("Mouse Enter(Off) Mouse Down(Off) Mouse Up(On) Mouse Exit(On) ");
            assertThat(value(pdf, "other")).isEqualTo("new");
            assertThat(pdf.form().field("other").isHidden()).isTrue();
        }
    }

    @Test
    void calculationsRunInTheirOrderAmongBuiltInOnes() {
        TestForm form = new TestForm()
                .field(text("a"))
                .field(text("last", "C", "event.value = getField('sum').value + event.source.name"))
                .field(text(
                        "sum",
                        "C",
                        "AFSimple_Calculate('SUM', ['a', 'twice'])",
                        "V",
                        "event.target.required = event.value > 5"))
                .field(text("twice", "C", "event.value = 2 * getField('a').value"))
                .field(text("unlisted", "C", "event.value = 1"))
                .form("/CO[8 0 R 7 0 R 6 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "2");
            assertThat(value(pdf, "last")).isEqualTo("6a");
            assertThat(value(pdf, "unlisted")).isEmpty();
            assertThat(pdf.form().field("sum").isRequired()).isTrue();
        }
    }

    @Test
    void aScriptSeesTotalsFollowWhatItSets() {
        TestForm form = new TestForm()
                .field(text("a"))
                .field(text("sum", "C", "AFSimple_Calculate('SUM', ['a'])"))
                .field(text("idle", "C", "AFSimple_Calculate('SUM', ['out'])"))
                .field(text("out"))
                .field(text("seen"))
                .field(
                        button(
                                "go",
                                action(
                                        "getField('a').value = 4; getField('seen').value = getField('sum').value + getField('idle').value + 1")))
                .form("/CO[6 0 R 7 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().press("go");
            assertThat(value(pdf, "seen")).isEqualTo("5");
            assertThat(value(pdf, "idle")).isEmpty();
        }
    }

    @Test
    void aFormatChangesWhatIsShownAndNotTheValue() {
        TestForm form = new TestForm()
                .field(text(
                        "a",
                        "F",
                        "if (event.value) AFNumber_Format(2, 0, 0, 0, '$', true)",
                        "K",
                        "if (true) AFNumber_Keystroke(2, 0, 0, 0, '$', true)"));
        try (Pdf pdf = form.open()) {
            assertThatThrownBy(() -> pdf.form().set("a", "abc"))
                    .isInstanceOfSatisfying(
                            PdfException.class, e -> assertThat(e.code()).isEqualTo("format.not-a-number"));
            pdf.form().set("a", "1,234.5");
            assertThat(value(pdf, "a")).isEqualTo("1234.5");
            pdf.form().flatten();
            assertThat(Drawn.of(pdf).text()).contains("$1,234.50");
        }
    }

    @Test
    void aFormMayRedefineABuiltInFunction() {
        TestForm form = new TestForm()
                .field(text("a", "F", "AFNumber_Format(2, 0, 0, 0, '', true)"))
                .catalog(documentScript("own", "function AFNumber_Format() { event.value += ' units' }"));
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "3").flatten();
            assertThat(Drawn.of(pdf).text()).contains("3 units");
        }
    }

    @Test
    void aRejectedValueIsRefusedInTheFormsWords() {
        try (Pdf pdf = new TestForm()
                .field(text("a", "V", "if (event.value.length > 2) { app.alert('Too long.'); event.rc = false }"))
                .open()) {
            assertThatThrownBy(() -> pdf.form().set("a", "123")).hasMessageContaining("Too long.");
            assertThat(value(pdf, "a")).isEmpty();
        }
    }

    @Test
    void aChoiceTellsItsLabelAndItsExportValue() {
        TestForm form = new TestForm()
                .field("/FT/Ch/Ff 131072/T(c)/Opt[[(a)(Apple)]]"
                        + on("K", "getField('log').value += [event.change, event.changeEx, event.value] + ';'"))
                .field(text("log"));
        try (Pdf pdf = form.open()) {
            pdf.form().set("c", "a");
            assertThat(value(pdf, "log")).isEqualTo("Apple,a,;,,Apple;");
        }
    }

    @Test
    void aTimerRunsWhenItsEventIsOver() {
        String script =
                "app.clearTimeOut(app.setTimeOut('never()', 1)); function again() { app.setTimeOut('again()', 1) }"
                        + "app.setTimeOut('getField(\"b\").value = getField(\"a\").value; again()', 10)";
        try (Pdf pdf =
                new TestForm().field(text("a", "V", script)).field(text("b")).open()) {
            pdf.form().set("a", "x");
            assertThat(value(pdf, "b")).isEqualTo("x");
            assertThat(warnings(pdf)).containsExactly("form.script-in-part a");
        }
    }

    @Test
    void aFailedScriptCostsOneWarningAndTheOthersGoOn() {
        TestForm form = new TestForm()
                .field(text("a", "K", "missing(); event.rc = false"))
                .field(text("hog", "C", "event.value = 1; var kept = []; for (;;) kept.push('x'.repeat(1e5))"))
                .field(text("twice", "C", "event.value = 2 * getField('a').value"))
                .form("/CO[6 0 R 7 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "1").set("a", "21");
            assertThat(value(pdf, "hog")).isEmpty();
            assertThat(value(pdf, "twice")).isEqualTo("42");
            assertThat(warnings(pdf)).containsExactly("form.script-failed a", "form.script-failed hog");
        }
    }

    @Test
    void aResultOrAVerdictBeforeAnErrorCounts() {
        TestForm form = new TestForm()
                .field(text("a", "V", "event.rc = event.value < 9; calculate = false; getField('gone').value = 1"))
                .field(text("twice", "C", "event.value = 2 * getField('a').value; getField('gone').value = 1"))
                .form("/CO[6 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "4");
            assertThat(value(pdf, "twice")).isEqualTo("8");
            assertThatThrownBy(() -> pdf.form().set("a", "10")).isInstanceOf(PdfException.class);
        }
    }

    @Test
    void aCancelledBatchStopsItsScripts(@TempDir Path folder) throws IOException {
        Path form = Files.write(
                folder.resolve("form.pdf"),
                new TestForm().field(text("a", "V", "for (;;);")).bytes());
        Thread caller = Thread.currentThread();
        // Only a row's script asks on another thread.
        Options options = Options.defaults()
                .withCancellation(() -> !Thread.currentThread().equals(caller));
        Job job = Job.of(form).withFolder(folder.resolve("out"));
        try (Batch batch = Batch.open(job, options, List.<Map<String, ?>>of(Map.of("a", "1")))) {
            Outcome outcome = batch.newRun().execute();
            assertThat(outcome.isCancelled()).isTrue();
            assertThat(outcome.done()).isZero();
        }
    }

    @Test
    void aCancellationEndsAScript() {
        AtomicBoolean hasSpoken = new AtomicBoolean();
        byte[] form =
                new TestForm().field(text("a", "V", "submitForm(); for (;;);")).bytes();
        Options options = Options.defaults()
                .withWarningListener(warning -> hasSpoken.set(true))
                .withCancellation(hasSpoken::get);
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(form), options)) {
            assertThatThrownBy(() -> pdf.form().set("a", "1"))
                    .isInstanceOfSatisfying(
                            PdfException.class, e -> assertThat(e.kind()).isEqualTo(PdfException.Kind.CANCELLED));
        }
    }

    /** Fills a field that has a format script, beside a button whose script is never reached. */
    public static final class Fill implements Consumer<String> {
        @Override
        public void accept(String format) {
            try (Pdf pdf = new TestForm()
                    .field(text("a", "F", format))
                    .field(button("b", action("x = 1")))
                    .open()) {
                pdf.form().set("a", "1");
            }
        }
    }

    @Test
    void theEngineIsLoadedOnlyByAScriptThatRuns() throws ReflectiveOperationException {
        assertThat(ClassWatcher.classesFor(Fill.class, "AFNumber_Format(2, 0, 0, 0, '', true)"))
                .doesNotContain("org.mozilla");
        assertThat(ClassWatcher.classesFor(Fill.class, "event.value += '!'")).contains("org.mozilla");
    }

    @Test
    void onlyAFormsOwnCodeNeedsEvents() {
        assertThat(isNeeded(new TestForm().field(text("a", "F", "AFDate_FormatEx('yyyy');", "Bl", "// nothing"))))
                .isFalse();
        assertThat(isNeeded(new TestForm().field(button("a", "<</S/ResetForm>>"))))
                .isFalse();
        assertThat(isNeeded(new TestForm()
                        .field(text("a"))
                        .catalog(documentScript("!ADBE::0100_VersChkVars", "ADBE.x = 1"))))
                .isFalse();
        assertThat(isNeeded(new TestForm()
                        .field(text("a"))
                        .catalog(documentScript("!ADBE::0100_VersChkVars", "ADBE.x = 1;\nfunction own() {}"))))
                .isTrue();
        assertThat(isNeeded(new TestForm().field(text("a")).catalog(documentScript("own", "x = 1"))))
                .isTrue();
        assertThat(isNeeded(new TestForm().field(text("a", "Bl", "x = 1")))).isTrue();
        assertThat(isNeeded(new TestForm().field(text("a") + "/A<</S/Hide/T(a)>>")))
                .isTrue();
    }
}
