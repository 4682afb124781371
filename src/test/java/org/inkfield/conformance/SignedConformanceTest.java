package org.inkfield.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.signing.Signers.sign;

import java.io.ByteArrayInputStream;
import org.inkfield.Pdf;
import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Warning;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Signed;
import org.inkfield.signing.Signers;
import org.inkfield.signing.Signing;
import org.inkfield.testing.TestPdf;
import org.inkfield.xmp.Claims;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignedConformanceTest {
    private static final Signing IN_BOX = Signing.inNewField("", 2, new Box(50, 50, 200, 60));

    @ParameterizedTest
    @EnumSource(Standard.class)
    void aSignedFileStillMeetsItsStandard(Standard standard) {
        byte[] form = standard.form();
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(form))) {
            byte[] once = sign(pdf, Signers.USUAL, IN_BOX.withCertification(Certification.ANNOTATING));
            assertThat(pdf.warnings()).isEmpty();
            try (Pdf again = Pdf.open(new ByteArrayInputStream(once))) {
                byte[] twice = sign(again, Signers.USUAL, Signing.invisibly());
                assertThat(again.warnings()).isEmpty();
                assertThat(Signed.in(twice)).hasSize(2);
                assertThat(standard.brokenBy(twice)).isEmpty();
            }
        }
    }

    @Test
    void aLaterBoxEndsTheClaimThatNeedsItsTag() {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(sign(Standard.UA1.form(), Signing.invisibly())))) {
            byte[] twice = sign(pdf, Signers.USUAL, IN_BOX);
            assertThat(pdf.warnings()).extracting(Warning::code).containsExactly("conformance.claim-broken");
            assertThat(Signed.in(twice)).hasSize(2);
            Document document = TestPdf.open(twice);
            assertThat(Claims.of(document, document.catalog()).isEmpty()).isTrue();
        }
    }
}
