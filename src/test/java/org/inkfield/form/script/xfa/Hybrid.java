package org.inkfield.form.script.xfa;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.Form;
import org.inkfield.Pdf;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;

/** A hybrid form whose root subform is called f, and what a fill made of it. */
record Hybrid(byte[] bytes, List<Warning> warnings) {
    static final String TEXT = "/FT/Tx/DA(/Helv 10 Tf)/F 4/Rect[0 0 200 20]";
    static final String BOX = "/FT/Btn/F 4" + TestForm.states("Y", 7);
    static final String BUTTON = "/FT/Btn/Ff 65536/F 4";

    /** Takes the fields as their names below the root, each followed by its entries. */
    static Hybrid of(String template, String data, String... fields) {
        TestForm form = source(template, data);
        for (int i = 0; i < fields.length; i += 2) {
            form.field("/T(f[0]." + fields[i] + ")" + fields[i + 1]);
        }
        return new Hybrid(form.bytes(), List.of());
    }

    /** The packets are objects 5 and 6, and object 7 is a drawing. */
    static TestForm source(String template, String data) {
        return new TestForm()
                .object(TestPdf.stream(
                        "", ("<template><subform name='f'>" + template + "</subform></template>").getBytes(UTF_8)))
                .object(TestPdf.stream(
                        "",
                        "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'><xfa:data><f>" + data
                                + "</f></xfa:data></xfa:datasets>"))
                .drawing()
                .form("/XFA[(template) 5 0 R (datasets) 6 0 R]");
    }

    /** Has a text field for each name. */
    static Hybrid texts(String template, String... names) {
        List<String> fields = new ArrayList<>();
        for (String name : names) {
            fields.addAll(List.of(name.endsWith("]") ? name : name + "[0]", TEXT));
        }
        return of(template, "", fields.toArray(String[]::new));
    }

    static String js(String source) {
        return "<script contentType='application/x-javascript'><![CDATA[" + source + "]]></script>";
    }

    static String calc(String source) {
        return "<script><![CDATA[" + source + "]]></script>";
    }

    static String on(String activity, String script) {
        return "<event activity='" + activity + "'>" + script + "</event>";
    }

    static String field(String name, String inside) {
        return "<field name='" + name + "'>" + inside + "</field>";
    }

    static String box(String name, String value, String inside) {
        return field(name, "<ui><checkButton/></ui><items><text>" + value + "</text></items>" + inside);
    }

    Hybrid fill(Consumer<Form> change) {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(bytes))) {
            change.accept(pdf.form());
            var out = new ByteArrayOutputStream();
            pdf.save(out);
            return new Hybrid(out.toByteArray(), pdf.warnings());
        }
    }

    Hybrid with(String name, String value) {
        return fill(form -> form.set(name, value));
    }

    Form form() {
        return Pdf.open(new ByteArrayInputStream(bytes)).form();
    }

    String value(String name) {
        return form().get(name).text();
    }

    List<String> codes() {
        return warnings.stream()
                .map(Warning::code)
                .filter(code -> !code.equals("save.removed-data-stays"))
                .toList();
    }

    /** Returns the text that the fields show. */
    String shown() {
        try (PDDocument flat = Loader.loadPDF(fill(Form::flatten).bytes)) {
            return new PDFTextStripper().getText(flat).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String packet(String name) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            COSArray packets = document.getDocumentCatalog()
                    .getAcroForm(null)
                    .getCOSObject()
                    .getCOSArray(COSName.XFA);
            for (int i = 0; i < packets.size(); i += 2) {
                if (packets.getString(i).equals(name)) {
                    return ((COSStream) packets.getObject(i + 1)).toTextString();
                }
            }
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
