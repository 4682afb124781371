package org.inkfield.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.inkfield.file.filter.Flate;
import org.inkfield.file.gate.Limits;
import org.inkfield.inspection.Finding;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Source;
import org.inkfield.object.Array;
import org.inkfield.object.Stream;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Opened with(String object) {
        return Opened.relaxed(TestPdf.onePage("", "", "", object).text());
    }

    private static void assertRefused(Runnable task, String... parts) {
        PdfException refusal = catchThrowableOfType(PdfException.class, task::run);
        assertThat(refusal.kind()).isEqualTo(PdfException.Kind.LIMIT);
        assertThat(refusal.getMessage()).startsWith("a.pdf").contains(parts);
    }

    @Test
    void nesting() {
        assertThat(with("[".repeat(256) + "]".repeat(256)).object(5)).isInstanceOf(Array.class);
        assertRefused(() -> with("[".repeat(100_000)).object(5), "object 5, byte ", "256 levels");
        assertRefused(() -> with("<</A".repeat(100_000)).object(5), "256 levels");
    }

    @Test
    void lengthOfValues() {
        assertRefused(
                () -> with("(" + "a".repeat(Limits.STRING_BYTES + 1) + ")").object(5), "16,777,216 bytes");
        assertRefused(() -> with("/" + "a".repeat(Limits.TOKEN_BYTES + 1)).object(5), "65,536 bytes");
        assertRefused(() -> with("[" + "/".repeat(Limits.VALUES) + "]").object(5), "1,000,000 values");
    }

    @Test
    void objectNumbers() {
        assertRefused(() -> Opened.relaxed(Opened.SOUND.text().replace("xref\n0 5", "xref\n8388607 5")), "8,388,607");
    }

    @Test
    void absurdSizeAllocatesNothing() {
        Opened opened = Opened.relaxed(Opened.SOUND.text().replace("/Size 5", "/Size 2147483647"));
        assertThat(opened.document().edit().reserve().number()).isEqualTo(5);
    }

    @Test
    void decodedSize() {
        byte[] runs = new byte[2 * (Limits.STREAM_IN_MEMORY / 128 + 1)];
        Arrays.fill(runs, (byte) 129);
        Opened bomb = with(TestPdf.stream("/Filter[/Fl/RL]", Flate.compress(runs)));
        assertRefused(() -> bomb.document().bytes((Stream) bomb.object(5)), "object 5", "67,108,864 bytes");
    }

    @Test
    void objectStreamsTogether() {
        String[] streams = new String[3];
        for (int i = 0; i < streams.length; i++) {
            byte[] data = ((20 + i) + " 0 null" + " ".repeat(7 << 20)).getBytes(ISO_8859_1);
            streams[i] =
                    TestPdf.stream("/Type/ObjStm/N 1/First 5/Filter[/Fl/Fl]", Flate.compress(Flate.compress(data)));
        }
        assertRefused(
                () -> Opened.relaxed(TestPdf.onePage("", "", "", streams).text().replace("startxref", "")), "together");
    }

    @Test
    void checkListsALimitAsAnError() {
        Verification verification = Verification.of(
                with(TestPdf.stream("/Filter[" + "/Fl".repeat(9) + "]", "")).file(), Cancellation.NEVER);
        assertThat(verification.findings()).singleElement().asString().contains("object 5", "8 filters");
        Finding finding = verification.findings().get(0);
        assertThat(finding.code()).isEqualTo("file.too-many-filters");
        assertThat(finding.details().arguments()).containsEntry("limit", Limits.FILTERS);
        assertThat(finding.message()).isEqualTo("A stream has more than the limit of 8 filters.");
        assertThat(finding.location().find(Place.Kind.OBJECT)).contains("5");
        assertThat(verification.isComplete()).isFalse();
    }

    @Test
    void repairHasOneCodeAndPlaceAsFindingAndAsWarning() {
        String text = TestPdf.onePage("", "", "", "[1.2.3]").text();
        List<Warning> warnings = new ArrayList<>();
        PdfFile file = PdfFile.open(Source.of(text.getBytes(ISO_8859_1), "a.pdf"), "", false, warnings::add);
        Finding finding = Verification.of(file, Cancellation.NEVER).findings().get(0);
        assertThat(finding.code()).isEqualTo("syntax.bad-number");
        assertThat(finding.message()).isEqualTo("A number is malformed. Its leading part was used.");
        assertThat(finding.place()).isEqualTo("object 5, byte " + text.indexOf("1.2.3"));
        assertThat(warnings).extracting(Warning::details).containsExactly(finding.details());
        assertThat(warnings.get(0).location()).isEqualTo(finding.location().within(Place.file("a.pdf")));
        PdfException refusal =
                catchThrowableOfType(PdfException.class, () -> Opened.of(text.getBytes(ISO_8859_1), "", true));
        assertThat(refusal.code()).isEqualTo("syntax.strict");
        assertThat(refusal.reason()).isEqualTo("A number is malformed. See ISO 32000-2, 7.3.3.");
        assertThat(refusal.location()).isEqualTo(warnings.get(0).location());
    }

    @Test
    void oneFaultIsListedAHundredTimesAtMost() {
        String[] objects = new String[300];
        Arrays.fill(objects, "[(");
        Opened opened = Opened.relaxed(TestPdf.onePage("", "", "", objects).text());
        assertThat(Verification.of(opened.file(), Cancellation.NEVER).findings())
                .filteredOn(finding -> finding.clause().equals("7.3.4"))
                .hasSize(100)
                .last()
                .asString()
                .contains("Further cases");
    }
}
