package org.inkfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestForm.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkfield.Pdf;
import org.inkfield.batch.Job;
import org.inkfield.field.FieldValue;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptCommandsTest {
    @TempDir
    Path folder;

    private Path form;

    @BeforeEach
    void writeForm() throws IOException {
        form = Files.write(
                folder.resolve("form.pdf"),
                new TestForm()
                        .field("/FT/Tx/T(name)/AA<<" + script("K", "event.change = event.change.toUpperCase()")
                                + script("V", "if (event.value == 'X') { app.alert('Too short.'); event.rc = false }")
                                + ">>")
                        .field("/FT/Tx/T(count)")
                        .field("/FT/Btn/Ff 65536/T(add)"
                                + script("A", "this.n = (this.n || 0) + 1; getField('count').value = this.n"))
                        .bytes());
    }

    private List<String> valuesIn(String file) {
        try (Pdf pdf = Pdf.open(folder.resolve(file))) {
            return pdf.form().values().values().stream().map(FieldValue::text).toList();
        }
    }

    @Test
    void fillPressesButtonsOrRunsNoScripts() {
        Path out = folder.resolve("out.pdf");
        assertThat(Run.of("fill", form, "--set", "name=ann", "--press", "add", "--press", "add", "-o", out)
                        .err())
                .isEmpty();
        assertThat(valuesIn("out.pdf")).containsExactly("ANN", "2");

        assertThat(Run.of("fill", form, "--set", "name=ann", "--no-scripts", "-o", out)
                        .err())
                .contains("not run");
        assertThat(valuesIn("out.pdf")).containsExactly("ann", "");
        assertThat(Run.of("fill", form, "--press", "add", "--no-scripts", "-o", out)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void batchGivesEachRowItsOwnScriptsAndSkipsARejectedRow() throws IOException {
        Path rows = Files.writeString(folder.resolve("rows.csv"), "name\nann\nx\nbob\n");
        Run run = Run.of("batch", form, rows, "--press", "add", "--name", "{#}.pdf", "-o", folder);
        assertThat(run.err()).contains("Too short.");
        assertThat(valuesIn("1.pdf")).containsExactly("ANN", "1");
        assertThat(folder.resolve("2.pdf")).doesNotExist();
        assertThat(valuesIn("3.pdf")).containsExactly("BOB", "1");
    }

    @Test
    void aJobKeepsItsButtonsAndItsChoiceOfNoScripts() {
        Path file = folder.resolve("job.json");
        Job.of(form)
                .withButtons(List.of("add", "add"))
                .withFlag(Job.Flag.NO_SCRIPTS, true)
                .save(file);
        assertThat(Job.read(file).buttons()).containsExactly("add", "add");
        assertThat(Job.read(file).has(Job.Flag.NO_SCRIPTS)).isTrue();
    }
}
