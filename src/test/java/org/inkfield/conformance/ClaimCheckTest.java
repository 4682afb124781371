package org.inkfield.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.Pdf;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.geometry.Point;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.style.ShapeStyle;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class ClaimCheckTest {
    private static final String A1 = "a:part='1'";
    private static final String A2 = "a:part='2'";
    private static final String UA1 = "ua:part='1'";
    private static final Consumer<Pdf> STAMP = pdf -> pdf.page(1).canvas().text("李", new Point(9, 9));
    private static final Consumer<Pdf> TINT =
            pdf -> pdf.page(1).canvas().rectangle(new Box(9, 9, 9, 9), ShapeStyle.DEFAULT.withOpacity(0.5));
    private static final Consumer<Pdf> REWRITE = pdf -> pdf.rewrite(OutputStream.nullOutputStream());

    private static TestForm claiming(String claims) {
        String packet = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'><rdf:Description"
                + " xmlns:a='http://www.aiim.org/pdfa/ns/id/' xmlns:ua='http://www.aiim.org/pdfua/ns/id/' " + claims
                + "/></rdf:RDF>";
        return TestForm.text(200, 20, "").object(TestPdf.stream("", packet)).catalog("/Metadata 6 0 R");
    }

    private static List<String> faults(String claims, Consumer<Pdf> change) {
        try (Pdf pdf = claiming(claims).open()) {
            change.accept(pdf);
            pdf.save(OutputStream.nullOutputStream());
            return pdf.warnings().stream()
                    .map(warning -> warning.details().arguments())
                    .map(arguments -> arguments.get("standard") + " " + ((Message) arguments.get("fault")).code())
                    .toList();
        }
    }

    @Test
    void aFontThatIsNotEmbeddedBreaksEveryClaim() {
        Consumer<Pdf> fill = pdf -> pdf.form().set("f", "in Helvetica");
        assertThat(faults(A2 + " " + UA1, fill))
                .containsExactly("PDF/A-2 conformance.font-not-embedded", "PDF/UA-1 conformance.font-not-embedded");
        assertThat(faults("", fill)).isEmpty();
        assertThat(faults(A2, pdf -> pdf.form().set("f", "東京"))).isEmpty();
    }

    @Test
    void theFirstPartOfPdfAForbidsWhatLaterOnesAllow() {
        assertThat(faults(A1, STAMP)).containsExactly("PDF/A-1 conformance.subset-without-list");
        assertThat(faults(A1, TINT)).containsExactly("PDF/A-1 conformance.transparency");
        assertThat(faults(A1, REWRITE)).containsExactly("PDF/A-1 conformance.object-streams");
        assertThat(faults(A1, pdf -> {})).isEmpty();
        assertThat(faults(A2 + " " + UA1, STAMP.andThen(TINT).andThen(REWRITE))).isEmpty();
    }

    @Test
    void whatIsNotSavedBreaksNothing() {
        assertThat(faults(A2, pdf -> {
                    pdf.form().set("f", "in Helvetica");
                    pdf.text().all();
                    pdf.form().set("f", "");
                }))
                .isEmpty();
        assertThat(faults(A1, pdf -> {
                    pdf.pages().add(PageSize.A4).canvas().text("李", new Point(9, 9));
                    pdf.pages().remove(2);
                }))
                .isEmpty();
    }

    @Test
    void mergingSaysWhichClaimsAreLost() {
        List<Warning> warnings = new ArrayList<>();
        Save.finish(
                new Draft(TestPdf.open(claiming(UA1).bytes()), FontLibrary.bundled(), warnings::add), Save.Mode.MERGE);

        assertThat(warnings)
                .extracting(Warning::details)
                .containsExactly(Message.of("conformance.claim-not-merged").with("standard", "PDF/UA-1"));
    }
}
