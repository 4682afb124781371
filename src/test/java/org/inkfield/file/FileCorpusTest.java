package org.inkfield.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.inspection.Info;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Corpus;
import org.junit.jupiter.api.Test;

class FileCorpusTest {
    private static Pdf open(byte[] bytes, Corpus.Entry entry) {
        return Pdf.open(new ByteArrayInputStream(bytes), Options.defaults().withPassword(entry.password()))
                .allowBreakingSignatures();
    }

    @Test
    void everyFileIsUsableAndKeepsItsPropertiesWhenRewritten() throws IOException {
        for (Corpus.Entry entry : Corpus.entries()) {
            var rewritten = new ByteArrayOutputStream();
            try (Pdf pdf = open(Files.readAllBytes(entry.path()), entry)) {
                assertThat(pdf.inspect().check().isUsable())
                        .as("%s", entry.path())
                        .isTrue();
                pdf.rewrite(rewritten);
                try (Pdf again = open(rewritten.toByteArray(), entry)) {
                    assertThat(again.inspect().check().findings())
                            .as("%s", entry.path())
                            .allMatch(finding -> finding.clause().equals("7.4"));
                    assertThat(properties(again)).as("%s", entry.path()).isEqualTo(properties(pdf));
                }
            }
        }
    }

    private static List<Object> properties(Pdf pdf) {
        Info info = pdf.inspect().info();
        return List.of(
                info.pages(), info.metadata(), info.fonts(), info.encryption(), info.formKind(), info.fieldCount());
    }

    @Test
    void everyFormFillsToTheSameValuesWhenDamaged() throws IOException {
        int forms = 0;
        for (Corpus.Entry entry : Corpus.entries()) {
            if (entry.features().contains("acroform") || entry.features().contains("orphan-widgets")) {
                String text = Files.readString(entry.path(), ISO_8859_1);
                int keyword = text.lastIndexOf("startxref");
                Object expected = filled(text, entry);
                for (String damaged : List.of(
                        text.substring(0, keyword) + "startxref\n12345\n%%EOF\n",
                        text.substring(0, keyword),
                        "x".repeat(100) + text)) {
                    assertThat(filled(damaged, entry)).as("%s", entry.path()).isEqualTo(expected);
                }
                forms += expected instanceof Map ? 1 : 0;
            }
        }
        assertThat(forms).isPositive();
    }

    /** Returns all the values after every plain text field was set and the file saved, or why that is forbidden. */
    private static Object filled(String text, Corpus.Entry entry) {
        var saved = new ByteArrayOutputStream();
        try (Pdf pdf = open(text.getBytes(ISO_8859_1), entry)) {
            Map<String, FieldValue> values = new LinkedHashMap<>();
            for (Field field : pdf.form().fields()) {
                if (field.kind() == FieldKind.TEXT
                        && field.format().isEmpty()
                        && !field.isReadOnly()
                        && !field.isLocked()
                        && !field.isCalculated()) {
                    values.put(field.name(), FieldValue.of(Integer.toString(1 + values.size() % 9)));
                }
            }
            pdf.form().enable(FillOption.NO_SCRIPTS).setAll(values);
            pdf.save(saved);
        } catch (PdfException e) {
            assertThat(e.kind()).as("%s: %s", entry.path(), e).isEqualTo(PdfException.Kind.FORBIDDEN);
            return e.reason();
        }
        try (Pdf again = open(saved.toByteArray(), entry)) {
            assertThat(again.warnings()).as("%s", entry.path()).isEmpty();
            return again.form().values();
        }
    }
}
