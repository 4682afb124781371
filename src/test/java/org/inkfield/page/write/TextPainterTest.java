package org.inkfield.page.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.Traits;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.geometry.Box;
import org.inkfield.testing.Sheet;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextPainterTest {
    private static final FontChain HELVETICA = FontLibrary.bundled().chain(PdfFont.standard("Helvetica"));
    private static final FontChain NOTO = FontLibrary.bundled().chain(Traits.PLAIN);

    /** What PDFBox finds, code by code: the text from ToUnicode alone, and the ink. */
    private static final class Found extends PDFTextStripper {
        final List<String> texts = new ArrayList<>();
        final List<Float> widths = new ArrayList<>();
        final Path2D ink = new Path2D.Double();

        Found(Line line) throws IOException {
            try (PDDocument read = Loader.loadPDF(new Sheet().draw(line, 0, 0).save())) {
                getText(read);
            }
        }

        @Override
        protected void processTextPosition(TextPosition position) {
            texts.add(position.getUnicode());
            widths.add(position.getWidth());
            AffineTransform place = position.getTextMatrix().createAffineTransform();
            place.scale(0.001, 0.001);
            try {
                var font = (PDType0Font) position.getFont();
                ink.append(
                        font.getNormalizedPath(position.getCharacterCodes()[0]).getPathIterator(place), false);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
    }

    private static String operators(String text, FontChain chain) {
        return new Sheet().draw(Typesetter.shape(text, chain).line(12), 2, 3.5).operators();
    }

    @Test
    void showsTextInTheOwnFontAsOneString() {
        assertThat(operators("a (b) é", HELVETICA)).isEqualTo("BT\n/F 12 Tf\n2 3.5 Td\n(a \\(b\\) é) Tj\nET\n");
        assertThat(operators("", HELVETICA)).isEmpty();
    }

    @Test
    void writesKerningAndImitatedSpacesAsMoves() {
        assertThat(operators("AV", NOTO)).contains("[<0001>40<0002>] TJ");
        assertThat(operators("a\u2003b", HELVETICA)).contains("[(a )-722(b)] TJ");
    }

    @Test
    void usesActualTextOnlyForAMirroredBracketInTheOwnFont() {
        assertThat(operators("אב (", HELVETICA)).contains("/Span <</ActualText <FEFF0028>>> BDC\n(\\)) Tj\nEMC");
        assertThat(operators("אב ( कोि", NOTO)).doesNotContain("ActualText");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "office",
                "द्विवेदी कीर्तिश्री",
                "கோயம்",
                "น้ำผึ้ง",
                "ភ្នំពេញ",
                "A𠮷",
                "👩‍👩‍👧",
                "q\u0323\u0307",
                "ি"
            })
    void copiesAsTheSourceText(String text) throws IOException {
        assertThat(String.join("", new Found(Typesetter.shape(text, NOTO).line(12)).texts))
                .isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"سلام", "مُحَمَّد", "کتاب\u200Cهای", "שָׁלוֹם", "א(ב)"})
    void hasOneCodeForEachRightToLeftCharacter(String text) throws IOException {
        List<String> reversed = new StringBuilder(text)
                .reverse()
                .chars()
                .mapToObj(Character::toString)
                .collect(Collectors.toList());
        assertThat(new Found(Typesetter.shape(text, NOTO).line(12)).texts).isEqualTo(reversed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AVATAR", "مُحَمَّد لا", "కీర్తిశ్రీ", "ନ୍ତୁ", "李明", "a\u0301\u0302\u0303\u0323"})
    void inksWhereTheLineSays(String text) throws IOException {
        for (FontChain chain :
                List.of(NOTO, FontLibrary.bundled().chain(new Traits(Traits.Family.SERIF, true, true)))) {
            Line line = Typesetter.shape(text, chain).line(100);
            Box wanted = line.ink();
            Rectangle2D found = new Found(line).ink.getBounds2D();
            assertThat(new double[] {found.getMinX(), found.getMinY(), found.getMaxX(), found.getMaxY()})
                    .containsExactly(new double[] {wanted.x(), wanted.y(), wanted.right(), wanted.top()}, within(1.5));
        }
    }

    @Test
    void givesNoWidthToTheMarksOfARightToLeftLigature() throws IOException {
        assertThat(new Found(Typesetter.shape("שָׁ", HELVETICA).line(12)).widths)
                .map(width -> width > 0)
                .containsExactly(false, false, true);
    }

    @Test
    void copiesAHeapOfMarks() throws IOException {
        String text = "a" + "\u0301\u0323".repeat(40);
        assertThat(String.join("", new Found(Typesetter.shape(text, NOTO).line(12)).texts))
                .isEqualTo(text);
    }

    @Test
    void refusesAMissingCharacter() {
        assertThatThrownBy(() -> operators("a\uE123", HELVETICA)).hasMessageContaining("U+E123 (private use)");
    }
}
