package org.inkfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.inkfield.compose.Flow;
import org.inkfield.field.FieldDesign;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RefusedChangeTest {
    private static final String IN_NO_FONT = "\uDBFF\uDFFD";
    private static final byte[] WITH_USAGE_RIGHTS =
            TestPdf.onePage("/Perms<</UR3<</Type/Sig>>>>", "", "").bytes();

    static Stream<Consumer<Pdf>> refused() {
        return Stream.of(
                pdf -> pdf.page(1).canvas().text(IN_NO_FONT, new Point(9, 9)),
                pdf -> pdf.append(new Flow().pageBreak().paragraph(IN_NO_FONT)),
                pdf -> pdf.design().add(FieldDesign.text("a"), 1, new Box(9000, 0, 9, 9)),
                pdf -> pdf.pages().rotate(1, 45));
    }

    @Test
    void aCallersOwnExceptionGivesUpNothingEither() {
        byte[] form =
                TestForm.text(90, 20, "").catalog("/Perms<</UR3<</Type/Sig>>>>").bytes();
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(form))) {
            assertThatThrownBy(() -> pdf.design().change("f", design -> {
                        throw new IllegalStateException();
                    }))
                    .isInstanceOf(IllegalStateException.class);
            var saved = new ByteArrayOutputStream();
            pdf.save(saved);
            assertThat(saved.toByteArray()).isEqualTo(form);
        }
    }

    @ParameterizedTest
    @MethodSource("refused")
    void givesUpNothingButALaterChangeStillDoes(Consumer<Pdf> change) {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(WITH_USAGE_RIGHTS))) {
            assertThatThrownBy(() -> change.accept(pdf)).isInstanceOf(PdfException.class);
            var saved = new ByteArrayOutputStream();
            pdf.save(saved);
            assertThat(saved.toByteArray()).isEqualTo(WITH_USAGE_RIGHTS);
            assertThat(pdf.warnings()).isEmpty();

            pdf.page(1).canvas().text("a", new Point(9, 9));
            assertThat(pdf.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.SIGNATURE);
        }
    }
}
