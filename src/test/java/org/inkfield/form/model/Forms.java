package org.inkfield.form.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.inkfield.field.FieldValue;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;

/** Reads test forms and gives values to their fields. */
final class Forms {
    private Forms() {}

    static AcroForm read(TestForm form) {
        return AcroForm.read(TestPdf.open(form.bytes()));
    }

    static List<String> names(AcroForm form) {
        return form.fields().stream().map(FormField::name).toList();
    }

    /** Returns what the first field holds after it was given a value. */
    static FieldValue given(AcroForm form, FieldValue value) {
        FormField field = form.fields().get(0);
        return form.values().with(field, value).get(field);
    }

    static FieldValue given(AcroForm form, String text) {
        return given(form, FieldValue.of(text));
    }

    static PdfException refusal(Runnable work) {
        PdfException refusal = catchThrowableOfType(PdfException.class, work::run);
        assertThat(refusal).isNotNull();
        return refusal;
    }
}
