package org.inkfield.detect;

import java.util.List;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Proposal;
import org.inkfield.testing.TestPdf;

/** Draws flat forms on Letter paper. */
final class Flat {
    static final String FONTS = "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"
            + "/B<</Type/Font/Subtype/Type1/BaseFont/Helvetica-Bold>>>>";

    private Flat() {}

    static TestPdf page(String content) {
        return TestPdf.onePage("", "/Resources<<" + FONTS + ">>", content);
    }

    static List<Proposal> detect(String content) {
        return new FieldDetector(page(content).document(), warning -> {}).detect(1);
    }

    static List<String> summaries(List<Proposal> proposals) {
        return proposals.stream()
                .map(Proposal::design)
                .map(design -> design.type() + " " + design.name()
                        + (design.type() == FieldDesign.Type.RADIO ? "=" + design.exportValue() : ""))
                .toList();
    }

    static String text(double x, double y, String text) {
        return " BT /F 9 Tf " + x + " " + y + " Td (" + text + ") Tj ET ";
    }

    static String box(double x, double y, double width, double height) {
        return " " + x + " " + y + " " + width + " " + height + " re S ";
    }

    static String line(double x, double y, double width) {
        return " " + x + " " + y + " m " + (x + width) + " " + y + " l S ";
    }

    static String option(double x, double y, String label) {
        return box(x, y, 10, 10) + text(x + 14, y + 2, label);
    }
}
