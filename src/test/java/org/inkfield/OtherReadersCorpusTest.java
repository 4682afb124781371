package org.inkfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FillOption;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Corpus;
import org.inkfield.testing.OtherReaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Filling a real form gives qpdf nothing new to object to, and Poppler shows every value. */
class OtherReadersCorpusTest {
    @Test
    void filledFormsAreSoundAndShowTheirValues(@TempDir Path folder) {
        var readers = new OtherReaders(folder);
        var softly = new SoftAssertions();
        Path saved = folder.resolve("saved.pdf");
        int judged = 0;
        for (Corpus.Entry entry : Corpus.entries()) {
            Map<String, String> values = fill(entry, saved);
            if (!values.isEmpty()) {
                judged++;
                var complaints = readers.qpdfComplaints(saved, entry.password());
                if (!complaints.isEmpty()) {
                    complaints.removeAll(readers.qpdfComplaints(entry.path(), entry.password()));
                }
                softly.assertThat(complaints)
                        .as("new complaints of qpdf about %s", entry.path())
                        .isEmpty();
                String text = readers.popplerText(saved, entry.password());
                values.values().removeIf(text::contains);
                softly.assertThat(values)
                        .as("values that Poppler misses in %s", entry.path())
                        .isEmpty();
            }
        }
        softly.assertAll();
        assertThat(judged).isPositive();
    }

    /** Gives each plain text field a value of its own, and returns them. A form that may not be filled has none. */
    private static Map<String, String> fill(Corpus.Entry entry, Path saved) {
        Map<String, String> values = new LinkedHashMap<>();
        try (Pdf pdf = Pdf.open(entry.path(), Options.defaults().withPassword(entry.password()))) {
            for (Field field : pdf.form().fields()) {
                String value = "Я" + values.size() + "ж";
                if (showsText(field) && (field.maxLength() == 0 || field.maxLength() >= value.length())) {
                    values.put(field.name(), value);
                }
            }
            if (!values.isEmpty()) {
                pdf.form().enable(FillOption.NO_SCRIPTS).setAll(values);
                pdf.save(saved);
            }
            return values;
        } catch (PdfException e) {
            assertThat(e).as("%s", entry.path()).hasMessageFindingMatch("dynamic XFA|permissions do not allow");
            return Map.of();
        }
    }

    private static boolean showsText(Field field) {
        return field.kind() == FieldKind.TEXT
                && !(field.isReadOnly() || field.isLocked() || field.isCalculated())
                && !(field.isHidden()
                        || field.isPassword()
                        || field.placements().isEmpty())
                && field.format().isEmpty();
    }
}
