package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.signing.Signers.refusal;
import static org.inkfield.signing.Signers.sign;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.tsp.TimeStampToken;
import org.inkfield.Pdf;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimestampTest {
    @TempDir
    Path folder;

    @Test
    void stampsTheSignaturesValueAtTheAddressThatTheUserGives() throws Exception {
        try (var server = new MockTimestamps()) {
            byte[] form = new TestForm()
                    .field("/FT/Sig/T(here)/SV<</TimeStamp<</URL(" + server.address("named") + ")>>>>")
                    .bytes();
            assertThat(Signed.in(sign(form, Signing.inField("here")))
                            .get(0)
                            .signer()
                            .getUnsignedAttributes())
                    .isNull();
            SignerInformation signer = Signed.in(
                            sign(form, Signing.inField("here").withTimestamp(server.address("good"))))
                    .get(0)
                    .signer();

            Attribute stamp = signer.getUnsignedAttributes().get(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken);
            assertThat(new TimeStampToken(ContentInfo.getInstance(stamp.getAttributeValues()[0]))
                            .getTimeStampInfo()
                            .getMessageImprintDigest())
                    .isEqualTo(MessageDigest.getInstance("SHA-256").digest(signer.getSignature()));
            assertThat(server.asked()).containsExactly("good");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "nonce, invalid",
        "imprint, invalid",
        "forged, invalid",
        "junk, invalid",
        "rejects, rejected",
        "moved, http-status",
        "endless, too-large",
        "drips, timed-out"
    })
    void aBadAnswerLeavesNoFile(String path, String code) throws IOException {
        try (var server = new MockTimestamps();
                Pdf pdf = new TestForm().open()) {
            Signing signing = Signing.invisibly()
                    .withTimestamp(server.address(path))
                    .withTimeout(Duration.ofMillis(path.equals("drips") ? 300 : 60_000));
            assertThat(refusal(() -> pdf.sign(Signers.USUAL, signing, folder.resolve("out.pdf"))))
                    .isEqualTo("timestamp." + code);
            assertThat(server.asked()).isSubsetOf(path).doesNotHaveDuplicates();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void takesOnlyAWebAddressWithoutAPassword() {
        assertThat(refusal(() -> Signing.invisibly().withTimestamp(folder.toUri())))
                .isEqualTo("timestamp.bad-address");
        assertThat(refusal(() -> Signing.invisibly().withTimestamp(URI.create("http://me:secret@127.0.0.1/"))))
                .isEqualTo("timestamp.password-in-address");
    }
}
