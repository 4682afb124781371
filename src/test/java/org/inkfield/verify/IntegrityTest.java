package org.inkfield.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.verify.Contract.codes;
import static org.inkfield.verify.Contract.first;
import static org.inkfield.verify.Contract.update;
import static org.inkfield.verify.Contract.verify;

import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.inkfield.Pdf;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegrityTest {
    private static final byte[] SIGNED = Contract.signed();
    private static final String TEXT = new String(SIGNED, ISO_8859_1);
    private static final Party RSA = Party.ROOT.issue("Rita", Party.keys("RSA", 2048), 10);
    private static final Pattern RANGE = Pattern.compile("/ByteRange \\[(\\d+) (\\d+) (\\d+) (\\d+)] *");

    private static int[] range() {
        Matcher found = RANGE.matcher(TEXT);
        assertThat(found.find()).isTrue();
        return new int[] {
            0, Integer.parseInt(found.group(2)), Integer.parseInt(found.group(3)), Integer.parseInt(found.group(4))
        };
    }

    /** Returns the file with another range, and a value that is right for that range. */
    private static byte[] signedOver(int... range) {
        String text = RANGE.matcher(TEXT).replaceFirst(old -> {
            String stated = "/ByteRange " + Arrays.toString(range).replace(",", "");
            return stated + " ".repeat(old.group().length() - stated.length());
        });
        String covered = text.substring(range[0], range[0] + range[1]) + text.substring(range[2], range[2] + range[3]);
        String value = HexFormat.of().formatHex(new OtherSigner(Party.ALICE).value(covered.getBytes(ISO_8859_1)));
        int start = range()[1] + 1;
        int end = range()[2] - 1;
        return (text.substring(0, start) + value + "0".repeat(end - start - value.length()) + text.substring(end))
                .getBytes(ISO_8859_1);
    }

    private static byte[] replaced(String old, String now) {
        assertThat(TEXT).contains(old);
        return TEXT.replace(old, now).getBytes(ISO_8859_1);
    }

    @Test
    void aSoundSignatureHolds() {
        SignatureCheck check = first(SIGNED);
        assertThat(check.holds()).isTrue();
        assertThat(check.signer()).isEqualTo("Alice 李");
        assertThat(check.field()).isEqualTo("Signature1");
        assertThat(check.changes()).isEqualTo(Changes.NONE);
        assertThat(check.clock()).isEqualTo(SignatureCheck.Clock.SIGNER);
        assertThat(check.revocation()).isEqualTo(SignatureCheck.Revocation.UNCHECKED);
        assertThat(check.weakAlgorithms()).isEmpty();
        assertThat(check.signedLength()).isEqualTo(SIGNED.length);
        assertThat(verify(Contract.unsigned())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "adbe.pkcs7.detached, SHA256withRSA, false, ''",
        "adbe.pkcs7.detached, SHA256withRSA, true, ''",
        "adbe.pkcs7.detached, MD5withRSA, false, MD5",
        "adbe.pkcs7.detached, SHA1withRSA, false, SHA-1",
        "ETSI.CAdES.detached, SHA384withRSAandMGF1, false, ''",
        "adbe.pkcs7.sha1, SHA256withRSA, false, SHA-1",
        "adbe.pkcs7.sha1, SHA1withRSA, true, SHA-1"
    })
    void eachKindIsReadAndWeakDigestsAreNamed(String kind, String algorithm, boolean isDirect, String weak) {
        var signer = new OtherSigner(RSA).kind(kind).algorithm(algorithm);
        byte[] pdf = (isDirect ? signer.direct() : signer).sign(Contract.unsigned());
        assertThat(first(pdf).isIntact()).isTrue();
        assertThat(first(pdf).holds()).isEqualTo(!weak.equals("MD5"));
        assertThat(String.join(" ", first(pdf).weakAlgorithms())).isEqualTo(weak);
        pdf[TEXT.indexOf("100 euros")] = '9';
        assertThat(first(pdf).isIntact()).isFalse();
        assertThat(codes(first(pdf))).contains("verify.altered");
    }

    @Test
    void aShortKeyIsNamed() {
        Party party = Party.ROOT.issue("Old", Party.keys("RSA", 1024), 10);
        byte[] pdf = new OtherSigner(party).algorithm("SHA256withRSA").sign(Contract.unsigned());
        assertThat(first(pdf).weakAlgorithms()).containsExactly("RSA-1024");
    }

    @Test
    void anUnknownKindIsNeverIntact() {
        SignatureCheck check =
                first(new OtherSigner(Party.ALICE).kind("acme.own").sign(Contract.unsigned()));
        assertThat(check.isIntact()).isFalse();
        assertThat(check.verdict().code()).isEqualTo("verify.verdict-unverifiable");
    }

    @Test
    void aShortenedByteRangeIsCaughtAlthoughItsDigestIsRight() {
        int[] range = range();
        assertThat(first(signedOver(range)).holds()).isTrue();
        assertThat(first(signedOver(0, range[1], range[2], range[3] - 1)).holds())
                .as("without the line end")
                .isTrue();
        for (int lacking : new int[] {3, 12, 60, range[3] - 5}) {
            SignatureCheck check = first(signedOver(0, range[1], range[2], range[3] - lacking));
            assertThat(check.isIntact()).isFalse();
            assertThat(codes(check)).contains("verify.short-range");
        }
    }

    @Test
    void theRangeStartsTheFileAndLeavesOutOnlyTheValue() {
        int[] range = range();
        for (int[] other : new int[][] {
            {9, range[1] - 9, range[2], range[3]},
            {0, range[1] - 4, range[2], range[3]},
            {0, range[1], range[2] + 4, range[3] - 4}
        }) {
            assertThat(codes(first(signedOver(other))))
                    .contains("verify.bad-range")
                    .doesNotContain("verify.intact");
        }
    }

    @Test
    void nothingCanBeWrappedIntoThePadding() {
        byte[] pdf = SIGNED.clone();
        byte[] inserted = ">/Reason(Other)/X<".getBytes(ISO_8859_1);
        System.arraycopy(inserted, 0, pdf, range()[2] - 41, inserted.length);
        assertThat(codes(first(pdf))).contains("verify.bad-range");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/ByteRange null/Contents<00>",
                "/ByteRange[]/Contents<>",
                "/ByteRange[0 -1 5 5]",
                "/ByteRange[0 9 19 9]/Contents null"
            })
    void whatOnlyPosesAsASignatureIsNotIntact(String entries) {
        byte[] pdf = update(Contract.unsigned())
                .add(Contract.HERE, "/V<</Type/Sig/SubFilter/adbe.pkcs7.detached/Name(Alice)" + entries + ">>")
                .bytes();
        assertThat(verify(pdf))
                .singleElement()
                .matches(check -> !check.isIntact() && check.signer().isEmpty());
    }

    @Test
    void aSignatureCopiedIntoAnotherFieldIsNotIntactThere() {
        Matcher value = Pattern.compile("/V \\d+ 0 R").matcher(TEXT);
        assertThat(value.find()).isTrue();
        List<SignatureCheck> checks =
                verify(update(SIGNED).add(Contract.HERE, value.group()).bytes());
        assertThat(checks)
                .filteredOn(check -> check.field().equals("here"))
                .singleElement()
                .matches(check -> !check.isIntact());
    }

    @Test
    void theSigningCertificateAttributeMustNameTheCertificate() throws Exception {
        for (Party named : List.of(Party.ALICE, Party.BOB)) {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(named.certificate().getEncoded());
            byte[] pdf = new OtherSigner(Party.ALICE)
                    .attribute("1.2.840.113549.1.9.16.2.47", new SigningCertificateV2(new ESSCertIDv2(digest)))
                    .sign(Contract.unsigned());
            assertThat(first(pdf).isIntact()).isEqualTo(named.equals(Party.ALICE));
        }
    }

    @Test
    void aValueMadeWithAnotherKeyIsNotIntact() {
        byte[] pdf = new OtherSigner(new Party(Party.BOB.keys(), Party.ALICE.chain())).sign(Contract.unsigned());
        assertThat(codes(first(pdf))).contains("verify.wrong-signature");
    }

    @Test
    void convertedLineEndsAndAPrefixBreakASignature() {
        assertThat(first(replaced("\n", "\r\n")).isIntact()).isFalse();
        assertThat(first(("junk\n" + TEXT).getBytes(ISO_8859_1)).isIntact()).isFalse();
    }

    @Test
    void usageRightsAreNobodysSignature() {
        Matcher value = Pattern.compile("/V( \\d+ 0 R)").matcher(TEXT);
        assertThat(value.find()).isTrue();
        String asRights = TEXT.replace(value.group(), " ".repeat(value.group().length()));
        byte[] pdf = update(asRights.getBytes(ISO_8859_1))
                .add(Contract.CATALOG, "/Perms<</UR3" + value.group(1) + ">>")
                .bytes();
        assertThat(verify(pdf)).isEmpty();
    }

    @Test
    void anEncryptedFileIsVerifiedAcrossItsRevisions() throws Exception {
        var locked = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(Contract.unsigned())) {
            var policy = new StandardProtectionPolicy("owner", "user", new AccessPermission());
            policy.setEncryptionKeyLength(128);
            document.protect(policy);
            document.save(locked, CompressParameters.NO_COMPRESSION);
        }
        var filled = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(new OtherSigner(Party.ALICE).sign(locked.toByteArray(), "user"), "user")) {
            pdf.form().set("name", "Zoë");
            pdf.save(filled);
        }
        try (Pdf pdf = Contract.open(filled.toByteArray(), "user")) {
            SignatureCheck check =
                    pdf.inspect().verify(List.of(Party.ROOT.certificate())).get(0);
            assertThat(check.holds()).as("%s", check).isTrue();
            assertThat(check.changes()).isEqualTo(Changes.FILLING);
        }
    }

    @Test
    void theSignedVersionIsExtractedOnlyForAnIntactSignature() {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(Contract.overdrawn(SIGNED))) {
            pdf.inspect().saveSignedVersion(pdf.inspect().verify().get(0), out);
        }
        assertThat(out.toByteArray()).isEqualTo(SIGNED);
        try (Pdf pdf = Contract.open(replaced("100 euros", "900 euros"))) {
            SignatureCheck broken = pdf.inspect().verify().get(0);
            assertThatThrownBy(() -> pdf.inspect().saveSignedVersion(broken, out))
                    .isInstanceOf(PdfException.class);
        }
    }

    @Test
    void changingAnySignedByteGivesNotIntactOrARefusal() {
        var random = new Random(17);
        int[] range = range();
        int verdicts = 0;
        for (int round = 0; round < Integer.getInteger("inkfield.rounds", 400); round++) {
            int place = random.nextInt(range[1] + range[3]);
            int offset = place < range[1] ? place : place - range[1] + range[2];
            byte[] pdf = SIGNED.clone();
            pdf[offset] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(verify(pdf))
                        .as("byte %d as %d", offset, pdf[offset])
                        .isNotEmpty()
                        .noneMatch(SignatureCheck::isIntact);
                verdicts++;
            } catch (PdfException refusal) {
                assertThat(refusal.code()).isNotEmpty();
            }
        }
        assertThat(verdicts).isGreaterThan(300);
    }
}
