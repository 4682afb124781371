package org.inkfield.form;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.Form;
import org.inkfield.Pdf;
import org.inkfield.annotation.Annotation;
import org.inkfield.file.Document;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;

/** A form after it was changed, saved and read again. */
final class Saved {
    final byte[] bytes;
    final Document document;
    final List<Warning> warnings;

    Saved(byte[] original, Consumer<Form> change) {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(original))) {
            change.accept(pdf.form());
            var out = new ByteArrayOutputStream();
            pdf.save(out);
            bytes = out.toByteArray();
            document = TestPdf.open(bytes);
            warnings = pdf.warnings();
        }
    }

    static Saved of(TestForm form, Consumer<Form> change) {
        return new Saved(form.bytes(), change);
    }

    static PdfException refusal(TestForm form, Consumer<Form> change) {
        try (Pdf pdf = form.open()) {
            return catchThrowableOfType(PdfException.class, () -> change.accept(pdf.form()));
        }
    }

    Form form() {
        return Pdf.open(new ByteArrayInputStream(bytes)).form();
    }

    Dictionary object(int number) {
        return document.dictionary(new Reference(number, 0));
    }

    /** Returns an entry as a text, a name with its solidus, or whatever else it prints as. */
    String entry(int number, String key) {
        Value value = document.resolve(object(number).get(key));
        return value instanceof ByteString string ? string.text() : value.toString();
    }

    Dictionary acroForm() {
        return document.dictionary(document.catalog().get("AcroForm"));
    }

    Stream appearance(int widget) {
        return document.stream(new Annotation(document, object(widget)).shownAppearance());
    }

    String content(int widget) {
        return text(appearance(widget));
    }

    String pageContent() {
        var all = new StringBuilder();
        document.array(object(3).get("Contents")).forEach(part -> all.append(text(document.stream(part))));
        return all.toString();
    }

    List<Warning.Kind> warningKinds() {
        List<Warning.Kind> kinds = new ArrayList<>();
        warnings.forEach(warning -> kinds.add(warning.kind()));
        return kinds;
    }

    String text(Stream stream) {
        return new String(document.bytes(stream), StandardCharsets.ISO_8859_1).replace('\n', ' ');
    }
}
