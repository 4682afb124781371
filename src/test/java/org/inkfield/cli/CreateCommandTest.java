package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.testing.Drawn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CreateCommandTest {
    @TempDir
    Path folder;

    @Test
    void fillsPlaceholdersFromDataAndOptions() throws IOException {
        Path document = Files.writeString(folder.resolve("a.md"), "{{a}} and {{b}}");
        Path data = Files.writeString(folder.resolve("a.json"), "{\"a\": \"one\", \"b\": \"two\", \"c\": 3}");

        Run run = Run.of("create", document, data, "--set", "b=x=y", "-o", "-");

        assertThat(new Drawn(run.bytes()).text()).isEqualTo("one and x=y");
        assertThat(run.err()).contains("No placeholder takes \"c\".");
    }

    @Test
    void takesAllRowsOfATableAsOneList() throws IOException {
        Path document = Files.writeString(folder.resolve("a.md"), "{{to}}: {{#rows}}{{n}} {{/rows}}{{= sum(rows, n)}}");
        Path data = Files.writeString(folder.resolve("a.csv"), "to,n\nAda,1000\nAda,0.5\n");

        Run run = Run.of("create", document, data, "--lang", "de", "-o", "-");

        assertThat(new Drawn(run.bytes()).text()).isEqualTo("Ada: 1000 0.5 1.000,5");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void readsDataInTheEncodingThatIsNamed() throws IOException {
        Path document = Files.writeString(folder.resolve("a.md"), "{{name}}");
        Path data = Files.writeString(folder.resolve("a.csv"), "name\nDvořák\n", Charset.forName("windows-1250"));

        assertThat(Run.of("create", document, data, "-o", "-").err()).contains("--encoding");
        Run run = Run.of("create", document, data, "--encoding", "windows-1250", "-o", "-");

        assertThat(new Drawn(run.bytes()).text()).isEqualTo("Dvořák");
    }

    @Test
    void appendsStrictlyOnlyToASoundFile() throws IOException {
        Path document = Files.writeString(folder.resolve("a.md"), "second");
        Path pdf = Files.writeString(folder.resolve("a.pdf"), "junk before the header\n");
        Files.write(pdf, Drawn.ofMarkdown("first").bytes(), StandardOpenOption.APPEND);

        assertThat(Run.of("create", document, "--append-to", pdf, "-o", "-").status())
                .isEqualTo(Subcommand.DONE);
        assertThat(Run.of("create", document, "--append-to", pdf, "--strict", "-o", "-")
                        .status())
                .isEqualTo(Subcommand.REFUSED);
    }

    @Test
    void continuesAnExistingPdfFromStandardInput() throws IOException {
        Path pdf =
                Files.write(folder.resolve("a.pdf"), Drawn.ofMarkdown("first").bytes());

        Run.piped("second".getBytes(StandardCharsets.UTF_8), "create", "-", "--append-to", pdf, "-o", pdf);

        assertThat(new Drawn(Files.readAllBytes(pdf)).text()).isEqualTo("first second");
    }

    @Test
    void writesNothingAfterARefusal() throws IOException {
        Path document = Files.writeString(folder.resolve("a.md"), "fine\n\nnot \uE123");

        Run run = Run.of("create", document, "-o", folder.resolve("a.pdf"));

        assertThat(run.status()).isEqualTo(Subcommand.REFUSED);
        assertThat(run.err()).contains("a.md, line 3", "U+E123");
        assertThat(folder.resolve("a.pdf")).doesNotExist();
    }
}
