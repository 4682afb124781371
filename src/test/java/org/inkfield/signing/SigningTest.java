package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.signing.Signers.refusal;
import static org.inkfield.signing.Signers.sign;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.Security;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.field.Placement;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Box;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.signing.key.SubjectNames;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigningTest {
    private static final Signing INVISIBLE = Signing.invisibly();
    private static final Box BOX = new Box(100, 300, 200, 60);

    @TempDir
    Path folder;

    private static TestForm form(String signatureEntries) {
        return new TestForm()
                .field("/FT/Tx/T(name)")
                .field("/FT/Tx/T(town)")
                .field("/FT/Sig/T(first)/Rect[50 100 250 160]" + signatureEntries)
                .field("/FT/Sig/T(second)/Rect[300 100 500 160]");
    }

    private static Pdf open(byte[] file) {
        return Pdf.open(new ByteArrayInputStream(file));
    }

    private static byte[] filled(byte[] file, String field) {
        try (Pdf pdf = open(file)) {
            pdf.form().set(field, "سارة");
            return Drawn.of(pdf).bytes();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "RSA, 2.16.840.1.101.3.4.2.1",
        "secp256r1, 2.16.840.1.101.3.4.2.1",
        "secp384r1, 2.16.840.1.101.3.4.2.2",
        "secp521r1, 2.16.840.1.101.3.4.2.3"
    })
    void appendsABaselineSignature(String key, String digest) {
        byte[] blank = form("").bytes();
        Identity identity = Signers.identity(Signers.NAME, key.equals("RSA") ? Signers.RSA : Signers.curve(key));
        byte[] file = sign(blank, identity, INVISIBLE.withReason("Geprüft").withLocation("東京"));

        assertThat(file).startsWith(blank);
        Signed signed = Signed.in(file).get(0);
        assertThat(signed.entries().getSubFilter()).isEqualTo("ETSI.CAdES.detached");
        assertThat(List.of(
                        signed.entries().getName(),
                        signed.entries().getReason(),
                        signed.entries().getLocation()))
                .containsExactly(Signers.NAME, "Geprüft", "東京");
        assertThat(signed.entries().getSignDate()).isNotNull();
        assertThat(signed.signer().getDigestAlgOID()).isEqualTo(digest);
        assertThat(signed.signer().getSignedAttributes().toASN1Structure().getAttributes())
                .extracting(Attribute::getAttrType)
                .containsExactlyInAnyOrder(
                        CMSAttributes.contentType,
                        CMSAttributes.messageDigest,
                        PKCSObjectIdentifiers.id_aa_signingCertificateV2);
        assertThat(signed.data().getCertificates().getMatches(null)).hasSize(2);
        assertThat(new String(file, StandardCharsets.ISO_8859_1))
                .contains("/ESIC<</BaseVersion/1.7/ExtensionLevel 2>>", "/SigFlags 3");
        assertThat(new Drawn(file).ink(1)).isEqualTo(new Drawn(blank).ink(1));
        assertThat(Security.getProvider("BC")).isNull();
    }

    @Test
    void signsWithACurveThatTheJdkLacks() throws GeneralSecurityException {
        var generator = KeyPairGenerator.getInstance("EC", new BouncyCastleProvider());
        generator.initialize(new ECGenParameterSpec("brainpoolP256r1"));
        assertThat(Signed.in(sign(form("").bytes(), Signers.identity("B", generator.generateKeyPair()), INVISIBLE)))
                .hasSize(1);
    }

    @Test
    void signsWaitingValuesInTheSameRevisionAndOverItsOwnFile() throws IOException {
        Path file = Files.write(folder.resolve("form.pdf"), form("").bytes());
        try (Pdf pdf = Pdf.open(file)) {
            pdf.form().set("name", "سارة");
            pdf.sign(Signers.USUAL, Signing.inField("first"), file);
            assertThat(pdf.warnings()).isEmpty();
        }
        assertThat(Signed.in(Files.readAllBytes(file))).hasSize(1);
        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).split("%%EOF", -1))
                .hasSize(3);
        try (Pdf pdf = Pdf.open(file)) {
            assertThat(pdf.form().get("name").text()).isEqualTo("سارة");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void drawsUprightInsideANewBox(int rotation) {
        byte[] file = sign(TestPdf.onePage("", "/Rotate " + rotation, "").bytes(), Signing.inNewField("mine", 1, BOX));
        Box ink = new Drawn(file).ink(1);
        assertThat(BOX.union(ink)).isEqualTo(BOX);
        assertThat(ink.width()).isGreaterThan(150);
        try (Pdf pdf = open(file)) {
            assertThat(pdf.form().field("mine").placements()).containsExactly(new Placement(1, BOX));
        }
    }

    @Test
    void showsAPictureAndKeepsOneThatWasThere() throws IOException {
        Path picture = Files.write(folder.resolve("hand.png"), org.inkfield.testing.Pictures.quarters("png"));
        assertThat(hasRed(sign(form("").bytes(), Signing.inField("first")))).isFalse();
        assertThat(hasRed(sign(form("").bytes(), Signing.inField("first").withPicture(picture))))
                .isTrue();
        try (Pdf pdf = form("").open()) {
            sign(pdf, Signers.USUAL, INVISIBLE.withPicture(picture));
            assertThat(pdf.warnings()).extracting(Warning::code).containsExactly("signing.picture-not-shown");
            pdf.form().setPicture("first", picture);
            assertThat(hasRed(sign(pdf, Signers.USUAL, Signing.inField("first"))))
                    .isTrue();
        }
    }

    private static boolean hasRed(byte[] file) {
        BufferedImage page = new Drawn(file).picture(1);
        return Arrays.stream(page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth()))
                .anyMatch(pixel -> pixel == 0xFFFF0000);
    }

    @Test
    void aLineToSignOnStaysReadable() {
        byte[] file = sign(
                form("").bytes(),
                Signing.inNewField("", 1, new Box(50, 300, 300, 12)).withReason("Agreed"));
        List<Drawn.Word> words = new Drawn(flattened(file)).words();
        assertThat(words).extracting(Drawn.Word::text).contains("Agreed");
        assertThat(words).allMatch(word -> word.size() >= 4);
    }

    private static byte[] flattened(byte[] file) {
        try (Pdf pdf = open(file)) {
            pdf.allowBreakingSignatures();
            pdf.form().flatten();
            return Drawn.of(pdf).bytes();
        }
    }

    @Test
    void separateWidgetsHoldTheSignatureToo() {
        byte[] blank = new TestForm()
                .parent("/FT/Sig/T(both)/Kids[6 0 R 7 0 R]")
                .widget("/Parent 5 0 R")
                .widget("/Parent 5 0 R")
                .bytes();
        byte[] file = sign(sign(blank, INVISIBLE.withCertification(Certification.FILLING)), Signing.inField("both"));
        assertThat(Signed.in(file)).hasSize(2);
        FormField field = AcroForm.read(TestPdf.open(file)).field("both");
        assertThat(field.widgets())
                .hasSize(2)
                .allMatch(widget -> widget.dictionary().has("V"));
    }

    @Test
    void leavesRoomForALongName() {
        var name = new X500Name("CN=Long" + (",O=" + "x".repeat(60)).repeat(70));
        X509Certificate usual = Signers.USUAL.chain().get(0);
        X509Certificate own = Signers.unchecked(() -> new JcaX509CertificateConverter()
                .getCertificate(new JcaX509v3CertificateBuilder(
                                name,
                                BigInteger.ONE,
                                usual.getNotBefore(),
                                usual.getNotAfter(),
                                name,
                                Signers.EC.getPublic())
                        .build(new JcaContentSignerBuilder("SHA256withECDSA").build(Signers.EC.getPrivate()))));
        assertThat(Signed.in(sign(form("").bytes(), Signers.identity(Signers.EC, own), INVISIBLE)))
                .hasSize(1);
    }

    @Test
    void namesASignerWhoHasNoCommonName() {
        assertThat(SubjectNames.of(new X500Principal("SERIALNUMBER=1, SURNAME=Groß, GIVENNAME=Jörg, C=DE")))
                .isEqualTo("Jörg Groß");
    }

    @Test
    void severalPeopleSignInTurn() {
        byte[] file = sign(form("").bytes(), INVISIBLE.withCertification(Certification.FILLING));
        file = sign(filled(file, "name"), Signing.inField("first"));
        file = sign(sign(file, Signing.inField("second")), INVISIBLE);
        assertThat(Signed.in(file)).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({
        "NO_CHANGES, 1, signing.forbidden, signing.forbidden",
        "FILLING, 2, , signing.box-forbidden",
        "ANNOTATING, 3, , "
    })
    void certificationDecidesWhoMaySignLater(Certification level, int stated, String ofField, String ofBox) {
        byte[] file = sign(form("").bytes(), Signing.inField("first").withCertification(level));
        assertThat(Signed.in(file).get(0).transform("DocMDP").getInt("P")).isEqualTo(stated);
        assertThat(outcome(file, Signing.inField("second"))).isEqualTo(ofField);
        assertThat(outcome(file, INVISIBLE)).isEqualTo(ofField);
        assertThat(outcome(file, Signing.inNewField("", 1, BOX))).isEqualTo(ofBox);
        assertThat(outcome(file, INVISIBLE.withCertification(level))).isEqualTo("signing.certify-first");
    }

    private static @Nullable String outcome(byte[] file, Signing signing) {
        try {
            Signed.in(sign(file, signing));
            return null;
        } catch (PdfException e) {
            return e.code();
        }
    }

    @Test
    void aFieldsLockTakesEffect() {
        byte[] file =
                sign(form("/Lock<</Action/Include/Fields[(name)(second)]>>").bytes(), Signing.inField("first"));
        assertThat(Signed.in(file).get(0).transform("FieldMDP").getNameAsString("Action"))
                .isEqualTo("Include");
        assertThat(refusal(() -> filled(file, "name"))).isEqualTo("signature.locks-field");
        assertThat(outcome(file, Signing.inField("second"))).isEqualTo("signature.locks-field");
        assertThat(filled(file, "town")).startsWith(file);

        byte[] closed = sign(form("/Lock<</Action/All/P 1>>").bytes(), Signing.inField("first"));
        assertThat(Signed.in(closed).get(0).transform("FieldMDP").getInt("P")).isEqualTo(1);
        assertThat(outcome(closed, INVISIBLE)).isEqualTo("signing.forbidden");
    }

    @Test
    void refusesAPlaceThatCannotBeSigned() {
        byte[] blank = form("/Ff 1").bytes();
        assertThat(outcome(blank, Signing.inField("nowhere"))).isEqualTo("field.unknown-name");
        assertThat(outcome(blank, Signing.inField("name"))).isEqualTo("signing.not-a-signature-field");
        assertThat(outcome(blank, Signing.inField("first"))).isEqualTo("signing.read-only");
        assertThat(outcome(sign(blank, Signing.inField("second")), Signing.inField("second")))
                .isEqualTo("signing.already-signed");
        assertThat(outcome(blank, Signing.inNewField("town", 1, BOX))).isEqualTo("signing.name-not-free");
        assertThat(outcome(blank, Signing.inNewField("", 1, new Box(500, 0, 200, 50))))
                .isEqualTo("signing.box-outside-page");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /Filter/Other /SubFilter[/adbe.x509.rsa_sha1] /DigestMethod[/SHA1] /Reasons[(a)] /AddRevInfo true /V 9 |
            /Ff 7 /Filter/Adobe.PPKLite /SubFilter[/Other/ETSI.CAdES.detached] /V 2 |
            /Ff 1 /Filter/Other | signing.seed-unsupported
            /Ff 2 /SubFilter[/adbe.x509.rsa_sha1] | signing.seed-unsupported
            /Ff 4 /V 9 | signing.seed-unsupported
            /Ff 8 /Reasons[(Seen)(Agreed)] |
            /Ff 8 /Reasons[(Seen)] | signing.seed-reason
            /Ff 8 /Reasons[(.)] | signing.seed-no-reason
            /Ff 32 /AddRevInfo true | signing.seed-unsupported
            /Ff 64 /DigestMethod[/SHA1] | signing.seed-unsupported
            /Ff 256 /AppearanceFilter(House) | signing.seed-unsupported
            /MDP<</P 0>> |
            /MDP<</P 2>> | signing.seed-certification
            /TimeStamp<</URL(named by the form)>> |
            /TimeStamp<</URL(named by the form)/Ff 1>> | signing.seed-timestamp
            /Cert<</Ff 3 /Subject[OWN] /Issuer[ROOT]>> |
            /Cert<</Ff 1 /Subject[ROOT]>> | signing.seed-certificate
            /Cert<</Ff 2 /Issuer[OWN]>> | signing.seed-certificate
            /Cert<</Ff 4 /OID[(1.2.3)]>> | signing.seed-certificate
            /Cert<</Ff 8 /SubjectDN[<</CN(Other)>> <</2.5.4.3<FEFF005A006F00EB0020674E660E>>>]>> |
            /Cert<</Ff 8 /SubjectDN[<</CN(Other)>>]>> | signing.seed-certificate
            /Cert<</Ff 32 /KeyUsage[(X1XXXXXXX)]>> | signing.seed-certificate
            /Cert<</Subject[ROOT] /KeyUsage[(X1XXXXXXX)]>> |
            """)
    void meetsOrRefusesSeedValues(String seed, String code) throws GeneralSecurityException {
        String entries = seed.replace("OWN", hex(Signers.USUAL.chain().get(0))).replace("ROOT", hex(Signers.ROOT));
        assertThat(outcome(
                        form("/SV<<" + entries + ">>").bytes(),
                        Signing.inField("first").withReason("Agreed")))
                .isEqualTo(code);
    }

    private static String hex(X509Certificate certificate) throws GeneralSecurityException {
        return "<" + HexFormat.of().formatHex(certificate.getEncoded()) + ">";
    }

    @Test
    void takesTheFormatTheDigestAndTheLockThatSeedValuesDemand() {
        byte[] file = sign(
                form("/SV<</Ff 194/SubFilter[/adbe.pkcs7.detached]/DigestMethod[/SHA512]/LockDocument/true>>")
                        .bytes(),
                Signing.inField("first"));
        Signed signed = Signed.in(file).get(0);
        assertThat(signed.entries().getSubFilter()).isEqualTo("adbe.pkcs7.detached");
        assertThat(signed.signer().getDigestAlgOID()).isEqualTo(NISTObjectIdentifiers.id_sha512.getId());
        assertThat(outcome(file, INVISIBLE)).isEqualTo("signing.forbidden");
    }

    @Test
    void drawsTheFieldsThatAReaderWouldHaveHadTo() {
        byte[] file = sign(
                new TestForm()
                        .field("/FT/Tx/T(name)/V(Ada)")
                        .form("/NeedAppearances true")
                        .bytes(),
                INVISIBLE);
        AcroForm form = AcroForm.read(TestPdf.open(file));
        assertThat(form.needsAppearances()).isFalse();
        assertThat(form.field("name").widgets().get(0).appearance()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"/Signature[/Modify]/Form[/FillIn/Add], true", "/Form[/FillIn], false"})
    void keepsTheUsageRightsThatGrantSigning(String rights, boolean kept) {
        try (Pdf pdf = form("").catalog("/Perms<</UR3<</Reference[<</TransformParams<<" + rights + ">>>>]>>>>")
                .open()) {
            assertThat(TestPdf.open(sign(pdf, Signers.USUAL, INVISIBLE))
                            .catalog()
                            .has("Perms"))
                    .isEqualTo(kept);
            assertThat(pdf.warnings()).hasSize(kept ? 0 : 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"r2", "r3", "r4-aes", "r6"})
    void encryptsAllButTheValue(String name) {
        try (Pdf pdf = Pdf.open(
                new ByteArrayInputStream(EncryptedPdfs.named(name)),
                Options.defaults().withPassword("owner"))) {
            byte[] file =
                    sign(pdf, Signers.USUAL, Signing.inNewField("", 1, BOX).withReason("Top secret"));
            assertThat(Signed.in(file, "user").get(0).entries().getReason()).isEqualTo("Top secret");
            assertThat(new String(file, StandardCharsets.ISO_8859_1)).doesNotContain("Top secret");
        }
    }

    @Test
    void respectsPermissions() {
        assertThat(outcome(EncryptedPdfs.named("r6-restricted"), INVISIBLE)).isEqualTo("permission.denied");
    }

    @Test
    void rewritesWhatCannotBeAppendedToUnlessItIsSigned() {
        try (Pdf pdf = open(damaged(form("").bytes()))) {
            assertThat(Signed.in(sign(
                            pdf, Signers.USUAL, Signing.inField("first").withCertification(Certification.FILLING))))
                    .hasSize(1);
            assertThat(pdf.warnings())
                    .extracting(Warning::code)
                    .contains("save.too-damaged-to-append")
                    .doesNotContain("save.signatures-invalid");
        }
        assertThat(outcome(damaged(sign(form("").bytes(), INVISIBLE)), INVISIBLE))
                .isEqualTo("signature.would-break");
    }

    private static byte[] damaged(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1)
                .replace("xref", "xxxx")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    @Test
    void signsANewDocumentAndOneAfterJunk() throws IOException {
        try (Pdf pdf = Pdf.create()) {
            assertThat(Signed.in(sign(
                            pdf.append(new Flow().paragraph("Agreed")), Signers.USUAL, Signing.inNewField("", 1, BOX))))
                    .hasSize(1);
        }
        Path file = Files.writeString(
                folder.resolve("junk.pdf"),
                "junk\n".repeat(100) + new String(form("").bytes(), StandardCharsets.ISO_8859_1),
                StandardCharsets.ISO_8859_1);
        try (Pdf pdf = Pdf.open(file)) {
            pdf.sign(Signers.USUAL, INVISIBLE, file);
        }
        assertThat(Signed.in(Files.readAllBytes(file))).hasSize(1);
    }
}
