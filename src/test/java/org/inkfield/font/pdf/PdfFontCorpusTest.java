package org.inkfield.font.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.geometry.Box;
import org.inkfield.io.Source;
import org.inkfield.object.Reference;
import org.inkfield.testing.Corpus;
import org.junit.jupiter.api.Test;

/** What the embedded fonts of real files claim to draw, judged by PDFBox. */
class PdfFontCorpusTest {
    private final List<String> faults = new ArrayList<>();
    private int compared;

    @Test
    void eachCodeCopiesMeasuresAndDrawsAsInAnotherReader() throws IOException {
        for (Corpus.Entry entry : Corpus.entries()) {
            try (PdfFile file = PdfFile.open(Source.of(entry.path()), entry.password(), false, warning -> {});
                    PDDocument other = Loader.loadPDF(entry.path().toFile(), entry.password())) {
                for (COSObjectKey key :
                        List.copyOf(other.getDocument().getXrefTable().keySet())) {
                    Document document = file.document();
                    var reference = new Reference((int) key.getNumber(), key.getGeneration());
                    if (List.of("Type0", "Type1", "TrueType")
                            .contains(
                                    document.name(document.dictionary(reference).get("Subtype")))) {
                        PdfFont font =
                                PdfFont.read(document, reference, warning -> faults.add(entry.path() + " " + warning));
                        if (font.objects.isEmbedded()
                                && other.getDocument().getObjectFromPool(key).getObject()
                                        instanceof COSDictionary entries) {
                            compare(
                                    font,
                                    PDFontFactory.createFont(entries),
                                    entry.path().getFileName() + " " + font.name());
                        }
                    }
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(compared).isGreaterThan(1000);
    }

    private void compare(PdfFont font, PDFont other, String place) throws IOException {
        for (int character : "AaEeQgZ019(,éüßЖא日".codePoints().toArray()) {
            int code = font.glyph(character);
            if (code < 0) {
                continue;
            }
            compared++;
            Rectangle2D ink = ((PDVectorFont) other).getNormalizedPath(code).getBounds2D();
            String text = other.toUnicode(code);
            Box own = font.ink(code);
            // PDFBox leaves out the font matrix, which may scale a glyph or narrow it.
            double stretch = ink.getWidth() / ink.getHeight() / (own.width() / own.height());
            boolean agrees = (text == null || Character.toString(character).equals(text))
                    && Math.abs(other.getWidth(code) - 1000 * font.advance(code)) < 1
                    && (Math.abs(ink.getHeight() - 1000 * own.height()) < 50 || Math.abs(stretch - 1) < 0.1);
            if (!agrees) {
                faults.add(place + " " + Character.toString(character) + " " + text + " " + other.getWidth(code) + " "
                        + ink + " " + own);
            }
        }
    }
}
