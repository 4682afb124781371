package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.Base64;
import org.inkfield.verify.Contract;
import org.inkfield.verify.Party;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
    private static final byte[] SIGNED = Contract.signed();

    @TempDir
    Path folder;

    private Path root() throws Exception {
        return Files.write(folder.resolve("root.der"), Party.ROOT.certificate().getEncoded());
    }

    private static String pem(X509Certificate certificate) throws Exception {
        return "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate.getEncoded())
                + "\n-----END CERTIFICATE-----\n";
    }

    @Test
    void theStatusIsZeroOnlyIfEverythingHolds() throws Exception {
        Run sound = Run.piped(SIGNED, "verify", "-", "--trust", root());
        assertThat(sound.status()).isZero();
        assertThat(sound.out()).startsWith("Signed by Alice 李").contains("signer's claim", "Revocation is unchecked");
        assertThat(sound.err()).isEmpty();

        Run stranger = Run.piped(SIGNED, "verify", "-");
        assertThat(stranger.status()).isEqualTo(1);
        assertThat(stranger.out()).contains("not confirmed", "--trust").doesNotContain("Signed by");

        Run unsigned = Run.piped(Contract.unsigned(), "verify", "-", "--json");
        assertThat(unsigned.status()).isEqualTo(1);
        assertThat(unsigned.out()).isEqualToIgnoringWhitespace("[]");
        assertThat(unsigned.err()).contains("no digital signature");
    }

    @Test
    void jsonTellsWhatChangedAndTheSignedVersionIsExtracted() throws Exception {
        Path signed = folder.resolve("signed.pdf");
        Run run =
                Run.piped(Contract.overdrawn(SIGNED), "verify", "-", "--json", "--trust", root(), "--extract", signed);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("\"intact\": true", "\"trusted\": true", "\"changes\": \"other\"", "verify.content-changed");
        assertThat(signed).hasBinaryContent(SIGNED);
        assertThat(Run.piped(SIGNED, "verify", "-", "--extract", signed, "--field", "nobody")
                        .err())
                .contains("\"Signature1\"");
    }

    @Test
    void aPemFileMayHoldSeveralCertificatesAndMustHoldOne() throws Exception {
        String both = "Other\n" + pem(Party.root("Other").certificate()) + "\n# Ours\n" + pem(Party.ROOT.certificate())
                + "The end\n";
        Path file = Files.writeString(folder.resolve("roots.pem"), both);
        assertThat(Run.piped(SIGNED, "verify", "-", "--trust", file).status()).isZero();
        Files.writeString(file, "nothing");
        assertThat(Run.piped(SIGNED, "verify", "-", "--trust", file).err())
                .contains("roots.pem", "holds no certificate");
    }
}
