package org.inkfield.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.Form;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.field.FieldValue;
import org.inkfield.field.FillOption;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Corpus;
import org.junit.jupiter.api.Test;

class FormCorpusTest {
    private static Map<String, Object> someValues(Form form) {
        Map<String, Object> values = new HashMap<>();
        for (Field field : form.fields()) {
            if (field.isReadOnly()
                    || field.isLocked()
                    || field.isCalculated()
                    || !field.format().isEmpty()) {
                continue;
            }
            if (field.kind() == FieldKind.TEXT) {
                values.put(field.name(), field.maxLength() == 1 ? "Я" : "Я1");
            } else if (!field.options().isEmpty()) {
                values.put(
                        field.name(),
                        field.options().get(field.options().size() - 1).value());
            }
        }
        return values;
    }

    private static Pdf saved(Pdf pdf, Options options) {
        var out = new ByteArrayOutputStream();
        pdf.save(out);
        return Pdf.open(new ByteArrayInputStream(out.toByteArray()), options);
    }

    @Test
    void exportedValuesReproduceEveryFormAndFlatteningLeavesNoField() {
        int filled = 0;
        for (Corpus.Entry entry : Corpus.entries()) {
            Options options = Options.defaults().withPassword(entry.password());
            try (Pdf first = Pdf.open(entry.path(), options);
                    Pdf second = Pdf.open(entry.path(), options)) {
                Map<String, FieldValue> exported = saved(fill(first, someValues(first.form())), options)
                        .form()
                        .values();
                Pdf again = saved(fill(second, exported), options);
                assertThat(again.form().values()).as("%s", entry.path()).isEqualTo(exported);
                filled += exported.isEmpty() ? 0 : 1;
                again.allowBreakingSignatures().form().flatten();
                assertThat(saved(again, options).form().fields())
                        .as("%s", entry.path())
                        .isEmpty();
            } catch (PdfException e) {
                assertThat(e).hasMessageFindingMatch("dynamic XFA|permissions do not allow");
            }
        }
        assertThat(filled).isPositive();
    }

    private static Pdf fill(Pdf pdf, Map<String, ?> values) {
        // The forms' own scripts would rightly refuse such values.
        pdf.form().enable(FillOption.NO_SCRIPTS).setAll(values);
        return pdf;
    }
}
