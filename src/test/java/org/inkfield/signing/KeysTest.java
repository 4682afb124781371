package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.signing.Signers.refusal;
import static org.inkfield.signing.Signers.sign;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.spec.NamedParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.util.Map;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.inkfield.Pdf;
import org.inkfield.signing.key.SelfSigned;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    private static final byte[] BLANK = TestPdf.onePage("", "", "").bytes();

    @TempDir
    Path folder;

    private static void assertSigns(Identity identity) {
        assertThat(Signed.in(sign(BLANK, identity, Signing.invisibly()))
                        .get(0)
                        .entries()
                        .getName())
                .isEqualTo(identity.name());
    }

    @Test
    void eachUnfitKeyHasItsOwnRefusalAndLeavesNoFile() {
        KeyPair weak = Signers.pair("RSA", new RSAKeyGenParameterSpec(1024, RSAKeyGenParameterSpec.F4));
        Map<Identity, String> codes = Map.of(
                Signers.identity(Signers.EC, Signers.certificate("A", Signers.EC, -2, -1)), "key.expired",
                Signers.identity(Signers.EC, Signers.certificate("A", Signers.EC, 1, 2)), "key.not-yet-valid",
                Signers.identity(
                                "A",
                                Signers.RSA,
                                Signers.extension(Extension.keyUsage, new KeyUsage(KeyUsage.keyEncipherment))),
                        "key.not-for-signing",
                Signers.identity(
                                "A",
                                Signers.RSA,
                                Signers.extension(
                                        Extension.extendedKeyUsage,
                                        new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))),
                        "key.not-for-signing",
                Signers.identity(
                                "A",
                                Signers.RSA,
                                Signers.extension(Extension.extendedKeyUsage, new ExtendedKeyUsage(new KeyPurposeId[] {
                                    KeyPurposeId.id_kp_serverAuth, KeyPurposeId.id_kp_clientAuth
                                }))),
                        "key.not-for-signing",
                Signers.identity("A", weak), "key.too-short",
                Signers.identity("A", Signers.pair("Ed25519", NamedParameterSpec.ED25519)), "key.algorithm",
                Signers.identity(
                                Signers.curve("secp256r1"),
                                Signers.USUAL.chain().get(0)),
                        "key.mismatch",
                Signers.identity(weak, Signers.certificate("A", Signers.RSA, -1, 1)), "key.mismatch",
                Signers.identity(Signers.RSA, Signers.USUAL.chain().get(0)), "key.mismatch");
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(BLANK))) {
            var stream = new ByteArrayOutputStream();
            codes.forEach((identity, code) -> {
                assertThat(refusal(() -> pdf.sign(identity, Signing.invisibly(), folder.resolve("out.pdf"))))
                        .isEqualTo(code);
                assertThat(refusal(() -> pdf.sign(identity, Signing.invisibly(), stream)))
                        .isEqualTo(code);
            });
            assertThat(stream.size()).isZero();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tellsAWrongPasswordFromAWrongFile() throws IOException {
        Path file = Signers.write(folder.resolve("me.p12"), Signers.PASSWORD, Signers.USUAL);
        assertThat(refusal(() -> Keys.inFile(file, "wrong".toCharArray()))).isEqualTo("key.wrong-password");
        assertThat(refusal(() -> Keys.inFile(file, "wröng".toCharArray()))).isEqualTo("key.wrong-password");
        assertThat(refusal(() -> Keys.inFile(file, new char[0]))).isEqualTo("key.password-needed");
        Path other = Files.write(folder.resolve("other.p12"), BLANK);
        assertThat(refusal(() -> Keys.inFile(other, Signers.PASSWORD))).isEqualTo("key.not-pkcs12");
        Path empty = Signers.write(folder.resolve("empty.p12"), Signers.PASSWORD);
        assertThat(refusal(() -> Keys.inFile(empty, Signers.PASSWORD))).isEqualTo("key.none");
        assertThat(refusal(() -> Keys.onToken(other, 0, Signers.PASSWORD))).isEqualTo("key.no-token-library");
    }

    @Test
    void choosesAmongSeveralKeysOnlyWhereOneIsFit() {
        Identity expired = Signers.identity(Signers.EC, Signers.certificate("Old", Signers.EC, -2, -1));
        try (Keys keys = Keys.inFile(
                Signers.write(folder.resolve("two.p12"), new char[0], expired, Signers.USUAL), new char[0])) {
            assertThat(keys.only().name()).isEqualTo(Signers.NAME);
            assertThat(keys.only().chain()).isEqualTo(Signers.USUAL.chain());
            assertSigns(keys.only());
        }
        Path file = Signers.write(
                folder.resolve("fit.p12"), Signers.PASSWORD, Signers.USUAL, Signers.identity("Office", Signers.RSA));
        try (Keys keys = Keys.inFile(file, Signers.PASSWORD)) {
            assertThat(refusal(keys::only)).isEqualTo("key.several");
            assertThat(refusal(() -> keys.named("nobody"))).isEqualTo("key.unknown-name");
            assertThat(keys.named("office").label()).isEqualTo("key2");
            assertThat(keys.named("key1").name()).isEqualTo(Signers.NAME);
        }
    }

    @Test
    void createsAnIdentityUnderAnyPasswordAndReplacesNoFile() {
        Path file = folder.resolve("new.p12");
        char[] password = "pässword 密码".toCharArray();
        SelfSigned.create(file, "#1, سارة", "", password);
        assertThat(refusal(() -> SelfSigned.create(file, "Other", "", password)))
                .isEqualTo("key.file-exists");
        try (Keys keys = Keys.inFile(file, password)) {
            assertThat(keys.only().name()).isEqualTo("#1, سارة");
            assertSigns(keys.only());
        }
    }
}
