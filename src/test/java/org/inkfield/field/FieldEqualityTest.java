package org.inkfield.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.inkfield.Pdf;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FieldEqualityTest {
    private static Field field(String entries) {
        try (Pdf pdf = new TestForm()
                .field("/T(f)" + (entries.contains("/FT") ? "" : "/FT/Tx") + entries)
                .open()) {
            return pdf.form().field("f");
        }
    }

    @Test
    void aFieldStaysEqualThroughAFillASaveAndAClose(@TempDir Path folder) {
        Path saved = folder.resolve("saved.pdf");
        List<Field> before;
        try (Pdf pdf = new TestForm()
                .field("/FT/Tx/T(a)/TU 7 0 R/DV 8 0 R")
                .field("/FT/Btn/T(b)")
                .object("(Label)")
                .object("(usual)")
                .open()) {
            before = pdf.form().fields();
            pdf.form().set("a", "text").set("b", true);
            pdf.save(saved);
        }
        try (Pdf pdf = Pdf.open(saved)) {
            assertThat(pdf.form().fields()).isEqualTo(before).hasSameHashCodeAs(before);
            assertThat(pdf.form().lock().fields()).doesNotContainAnyElementsOf(before);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/TU(Label)",
                "/FT/Sig",
                "/Rect[0 0 9 9]",
                "/DV(x)",
                "/MaxLen 3",
                "/Ff 1",
                "/Ff 2",
                "/Ff 4096",
                "/Ff 8192",
                "/F 2",
                "/AA<</F<</JS(AFTime_Format(0))>>>>",
                "/AA<</F<</JS(mine())>>>>"
            })
    void anyDifferenceInTheDescriptionCounts(String entries) {
        assertThat(field(entries)).isEqualTo(field(entries)).isNotEqualTo(field(""));
    }

    @Test
    void optionsCountAndTheValueAndTheLookDoNot() {
        assertThat(field("/FT/Ch/Opt[(a)]")).isNotEqualTo(field("/FT/Ch/Opt[(b)]"));
        assertThat(field("/V(filled)/DA(/Cour 9 Tf)")).isEqualTo(field(""));
    }
}
