package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Provider;
import java.security.Security;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.cli.Main;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signs with SoftHSM where that is installed. It finds its tokens by the environment, so each step is a process. */
class TokenTest {
    private static final Path LIBRARY = Path.of("/usr/lib/softhsm/libsofthsm2.so");
    private static final Path TOOL = Path.of("/usr/bin/softhsm2-util");
    private static final String PIN = "12ä4";

    @TempDir
    Path folder;

    /** Puts an identity on the first token. */
    public static void main(String[] library) throws IOException, GeneralSecurityException {
        Provider token =
                Security.getProvider("SunPKCS11").configure("--name=test\nslotListIndex=0\nlibrary=" + library[0]);
        KeyStore store = KeyStore.getInstance("PKCS11", token);
        store.load(null, new String(PIN.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1).toCharArray());
        for (Identity identity : List.of(Signers.identity("rsa", Signers.RSA), Signers.identity("ec", Signers.EC))) {
            store.setKeyEntry(
                    identity.name(),
                    identity.privateKey(),
                    null,
                    identity.chain().toArray(Certificate[]::new));
        }
    }

    private String run(String pin, List<Object> words) throws IOException {
        var builder = new ProcessBuilder(words.stream().map(String::valueOf).toList()).redirectErrorStream(true);
        builder.environment()
                .put("SOFTHSM2_CONF", folder.resolve("softhsm.conf").toString());
        builder.environment().put("INKFIELD_KEY_PASSWORD", pin);
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private String java(String pin, Class<?> main, Object... arguments) throws IOException {
        List<Object> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        words.addAll(List.of(arguments));
        return run(pin, words);
    }

    private String signWith(String pin, String key) throws IOException {
        return java(
                pin,
                Main.class,
                "sign",
                folder.resolve("in.pdf"),
                "-o",
                folder.resolve(key + ".pdf"),
                "--token",
                LIBRARY,
                "--key-name",
                key,
                "--json-messages");
    }

    private void addToken() throws IOException {
        assertThat(run(
                        "",
                        List.of(TOOL, "--init-token", "--free", "--label", "test", "--so-pin", "5678", "--pin", PIN)))
                .contains("initialized");
    }

    @Test
    void signsWithEitherKindOfKeyAndSendsNoPinAstray() throws IOException {
        assumeTrue(
                Files.exists(LIBRARY) && Files.exists(TOOL) && "UTF-8".equals(System.getProperty("native.encoding")));
        Files.writeString(
                folder.resolve("softhsm.conf"),
                "directories.tokendir = " + Files.createDirectory(folder.resolve("tokens")) + "\n");
        TestPdf.onePage("", "", "").write(folder.resolve("in.pdf"));
        addToken();
        assertThat(java("", TokenTest.class, LIBRARY)).isEmpty();

        assertThat(signWith("0000", "rsa")).contains("key.wrong-pin");
        assertThat(signWith("", "rsa")).contains("key.pin-needed");
        assertThat(folder.resolve("rsa.pdf")).doesNotExist();
        for (String key : List.of("rsa", "ec")) {
            assertThat(signWith(PIN, key)).isEmpty();
            Signed signed =
                    Signed.in(Files.readAllBytes(folder.resolve(key + ".pdf"))).get(0);
            assertThat(signed.entries().getName()).isEqualTo(key);
            assertThat(signed.data().getCertificates().getMatches(null)).hasSize(2);
        }
        addToken();
        assertThat(signWith(PIN, "rsa")).contains("key.several-tokens");
    }
}
