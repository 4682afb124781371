package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.signing.MockTimestamps;
import org.inkfield.signing.Signed;
import org.inkfield.signing.Signers;
import org.inkfield.signing.Signing;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignCommandTest {
    @TempDir
    Path folder;

    private Path form;
    private Path key;
    private Path out;
    private Path rows;

    @BeforeEach
    void writeInputs() throws IOException {
        form = Files.write(
                folder.resolve("form.pdf"),
                new TestForm().field("/FT/Tx/T(name)").field("/FT/Sig/T(here)").bytes());
        key = Signers.write(folder.resolve("me.p12"), Signers.PASSWORD, Signers.USUAL);
        rows = Files.writeString(folder.resolve("rows.csv"), "name\nAda\nسارة\n");
        out = folder.resolve("out.pdf");
    }

    private static Run run(Object... words) {
        return new Run(new byte[0], Map.of("INKFIELD_KEY_PASSWORD", new String(Signers.PASSWORD)), words);
    }

    private static Signed only(Path file) throws IOException {
        List<Signed> all = Signed.in(Files.readAllBytes(file));
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    @Test
    void signsToAFileOrToStandardOutput() throws IOException {
        assertThat(run(
                                "sign",
                                form,
                                "-o",
                                out,
                                "--key",
                                key,
                                "--field",
                                "here",
                                "--certify",
                                "annotate",
                                "--reason",
                                "Agreed")
                        .err())
                .isEmpty();
        assertThat(only(out).transform("DocMDP").getInt("P")).isEqualTo(3);
        assertThat(only(out).entries().getReason()).isEqualTo("Agreed");
        assertThat(Signed.in(run("sign", out, "-o", "-", "--key", key, "--box", "2cm,2cm,6cm,2cm")
                        .bytes()))
                .hasSize(2);
    }

    @Test
    void saysWhereThePasswordGoesAndRejectsWrongUsage() {
        Run refused = Run.of("sign", form, "-o", out, "--key", key);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("me.p12", "INKFIELD_KEY_PASSWORD");
        assertThat(run("sign", form, "-o", out).status()).isEqualTo(2);
        for (String option : List.of(
                "--certify=all", "--page=1", "--timestamp=nowhere", "--slot=1", "--box=1,1,0,0", "--system-store")) {
            assertThat(run("sign", form, "-o", out, "--key", key, option).status())
                    .as(option)
                    .isEqualTo(2);
        }
        assertThat(out).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--field=here", "--rewrite", "--flatten"})
    void aBatchSignsEachFile(String option) throws IOException {
        assertThat(run("batch", form, rows, "-o", folder, "--name", "{#}.pdf", "--key", key, option)
                        .err())
                .isEmpty();
        assertThat(only(folder.resolve("1.pdf")).signer().getSignature())
                .isNotEqualTo(only(folder.resolve("2.pdf")).signer().getSignature());
    }

    @Test
    void flatteningSparesTheFieldThatIsSigned() throws IOException {
        assertThat(run("batch", form, rows, "-o", folder, "--name={#}.pdf", "--key", key, "--flatten", "--field=here")
                        .err())
                .isEmpty();
        only(folder.resolve("1.pdf"));
        assertThat(run("fields", folder.resolve("1.pdf"), "--json").out())
                .contains("\"here\"")
                .doesNotContain("Ada");
    }

    @Test
    void neverWritesOverTheKey() throws IOException {
        byte[] before = Files.readAllBytes(key);
        assertThat(run("sign", form, "-o", key, "--key", key).status()).isEqualTo(2);
        assertThat(run("batch", form, rows, "--merge", key, "--key", key).status())
                .isEqualTo(2);
        assertThat(key).hasBinaryContent(before);
    }

    @Test
    void aBatchSignsAMergedFileOnce() throws IOException {
        Path letter = Files.writeString(folder.resolve("letter.md"), "Dear {{name}}");
        assertThat(run("batch", letter, rows, "--merge", out, "--key", key, "--page", 2, "--box", "50,50,200,50")
                        .err())
                .isEmpty();
        assertThat(only(out).entries().getName()).isEqualTo(Signers.NAME);
    }

    @Test
    void aFlatMergedFileHasNoFieldToSign() {
        Run run = run("batch", form, rows, "--merge", out, "--flatten", "--key", key, "--field", "here");
        assertThat(run.err()).hasLineCount(1).contains("\"here\" cannot be signed", "new box");
        assertThat(out).doesNotExist();
    }

    @Test
    void aBatchRefusesOnceWhatNoRowCouldGet() {
        Run run = run("batch", form, rows, "-o", folder.resolve("all"), "--key", key, "--field", "name");
        assertThat(run.err()).hasLineCount(1).contains("not a signature field");
        assertThat(folder.resolve("all")).doesNotExist();
    }

    @Test
    void aSavedJobSignsAgainButKeepsNoSecretAndNoAddress() throws IOException {
        Path job = folder.resolve("job.json");
        try (var server = new MockTimestamps()) {
            URI address = server.address("good");
            assertThat(run(
                                    "batch",
                                    form,
                                    rows,
                                    "--merge",
                                    out,
                                    "--key",
                                    key,
                                    "--box",
                                    "9,9,99,33",
                                    "--certify",
                                    "fill",
                                    "--timestamp",
                                    address,
                                    "--save-job",
                                    job)
                            .err())
                    .isEmpty();
            assertThat(job).content().contains("me.p12").doesNotContain("secret", "http");
            Files.delete(out);

            assertThat(run("batch", job).err()).contains("--timestamp");
            assertThat(out).doesNotExist();
            assertThat(run("batch", job, "--timestamp", address).err()).isEmpty();
            assertThat(only(out).transform("DocMDP").getInt("P")).isEqualTo(2);
            assertThat(server.asked()).hasSize(2);
        }
        try (Batch batch = Batch.open(Job.read(job))) {
            assertThat(batch.job().signing().flatMap(Signing::placement))
                    .contains(new Placement(1, new Box(9, 9, 99, 33)));
            assertThatThrownBy(() -> batch.newRun().execute()).hasMessageContaining("no key");
        }
    }
}
