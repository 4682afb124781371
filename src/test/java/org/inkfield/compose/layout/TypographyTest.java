package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.reading.PageText;
import org.inkfield.style.Typeface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypographyTest {
    private static final String PROSE = "Die Kraftfahrzeughaftpflichtversicherung übernimmt die Schadensregulierung. "
            .repeat(4)
            .strip();

    private static Flow narrow(String settings, String text, String value) {
        return Markdown.parse("---\npage-size: 75mm x 200mm\nmargins: 10mm\n" + settings.replace(';', '\n') + "\n---\n"
                        + text)
                .flow(Map.of("value", value));
    }

    private static String copied(Flow flow) throws IOException {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Pdf.create()) {
            pdf.append(flow).save(out);
        }
        try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void aWordWiderThanItsColumnBreaksBetweenSyllablesUnasked() throws IOException {
        Flow flow = narrow("language: de", "| {width=25mm} | |\n|-|-|\n| {{value}} | |", "Schadensregulierung");
        assertThat(copied(flow)).matches("Schadens(re)?-\\R\\w+\\s*");
    }

    @ParameterizedTest
    @CsvSource({
        "language: de;justify: true, true",
        "language: de;hyphenate: true, true",
        "language: de;font-size: 7, false",
        "language: de;justify: true;hyphenate: false, false",
        "language: cs;justify: true, false",
        "justify: true, false"
    })
    void wordsAreDividedInJustifiedTextOfANamedLanguageOrOnRequest(String settings, boolean isDivided)
            throws IOException {
        String text = copied(narrow(settings, PROSE, ""));
        assertThat(text.contains("-")).isEqualTo(isDivided);
        assertThat(text.replaceAll("-\\R|\\s", "")).isEqualTo(PROSE.replace(" ", ""));
    }

    @Test
    void dividedWordsAreReadAndFoundWhole() {
        PageText page = LaidOut.of(narrow("language: de;justify: true", "{{value}}", PROSE))
                .page(1);
        assertThat(page.glyphs()).anyMatch(glyph -> glyph.text().equals("\u00AD"));
        assertThat(page.text().replace('\n', ' ')).isEqualTo(PROSE);
        assertThat(page.find("Kraftfahrzeughaftpflichtversicherung"))
                .hasSize(4)
                .allMatch(found -> found.text().length() == 36);
    }

    @Test
    void aWordDividedAtItsSoftHyphenIsReadWholeInRaggedTextToo() {
        String word = "Kraftfahrzeughaftpflicht&shy;versicherungsbescheinigung";
        assertThat(LaidOut.of(narrow("language: cs", "[" + word + "](https://example.org)", ""))
                        .page(1)
                        .text())
                .isEqualTo(word.replace("&shy;", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kundenbetreuung@firma.de",
                "www.versicherung.de",
                "`Schadensregulierung`",
                "Versicherung2026",
                "VERSICHERUNGSSCHEIN",
                "{{value}}"
            })
    void addressesCodesAndNamesStayWhole(String word) throws IOException {
        String text = ("an " + word + " ").repeat(6);
        assertThat(copied(narrow("language: de;justify: true", text, "Hohenzollernstein")))
                .doesNotContain("-");
    }

    @ParameterizedTest
    @CsvSource({
        "ur, SANS, NotoNastaliqUrdu",
        "ur-PK, SERIF, NotoNastaliqUrdu",
        "ar, SERIF, NotoNaskhArabic",
        "ar, SANS, NotoSansArabic"
    })
    void theArabicScriptTakesTheStyleOfItsLanguageAndTypeface(String language, Typeface typeface, String font) {
        String text = "تمام انسان آزاد";
        try (Pdf pdf = Pdf.create()) {
            pdf.append(new Flow().language(language).typeface(typeface).paragraph(text));
            assertThat(pdf.inspect().info().fonts())
                    .anyMatch(used -> used.name().startsWith(font));
            assertThat(pdf.text().all()).contains(text);
        }
    }
}
