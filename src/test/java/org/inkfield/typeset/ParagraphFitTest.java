package org.inkfield.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.Traits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParagraphFitTest {
    private static final FontChain MONO = FontLibrary.bundled().chain(new Traits(Traits.Family.MONO, false, false));
    private static final double LETTER = Typesetter.shape("a", MONO).width();

    @ParameterizedTest
    @CsvSource({
        "de-AT, Schadensregulierung, Scha-dens-re-gu-lie-rung",
        "en, algorithms, al-go-rithms",
        "en-US, academy, acad-emy",
        "fr, développement, dé-ve-lop-pe-ment",
        "es, ventana, ven-ta-na",
        "pt-BR, documentos, do-cu-men-tos",
        "it, documento, do-cu-men-to",
        "nl, verzekering, ver-ze-ke-ring",
        "ru, Молоко, Мо-ло-ко",
        "pl, dokumenty, do-ku-men-ty",
        "fi, vakuutus, va-kuu-tus",
        "sv, försäkring, för-säk-ring",
        "no, forsikring, for-sik-ring",
        "da, forsikring, for-sik-ring"
    })
    void patternsDivideTheirLanguagesWords(String language, String word, String expected) {
        var divided = new StringBuilder(word);
        BitSet places = HyphenationPatterns.of(language).places(word);
        for (int at = places.length() - 1; at >= 0; at = places.previousSetBit(at - 1)) {
            divided.insert(at, '-');
        }
        assertThat(divided).hasToString(expected);
    }

    @Test
    void anEarlyLineGivesUpAWordForTheSakeOfALaterOne() {
        String text = "aa bb cc dd ee ff gg hhhhhhhhh";
        List<Line> lines = Typesetter.shape(text, MONO).fittedLines(14 * LETTER, new BitSet(), true);
        assertThat(lines.stream().map(line -> text.substring(line.start(), line.end())))
                .containsExactly("aa bb cc dd ", "ee ff gg ", "hhhhhhhhh");
    }

    @Test
    void linesHoldAllTheTextAndNeverPassTheMargin() {
        var random = new Random(16);
        for (int round = 0; round < 200; round++) {
            var text = new StringBuilder();
            var divisions = new BitSet();
            for (int i = 0; i < 150; i++) {
                divisions.set(i, i > 0 && text.charAt(i - 1) == 'a' && random.nextInt(4) == 0);
                text.append("aaaaaaaaaaaaaa   -/\u00AD".charAt(random.nextInt(20)));
            }
            double width = (2 + random.nextInt(30)) * LETTER;
            int end = 0;
            for (Line line : Typesetter.shape(text.toString(), MONO).fittedLines(width, divisions, true)) {
                assertThat(line.start()).isEqualTo(end);
                assertThat(line.justified(width).width()).isLessThan(width + 1e-6);
                end = line.end();
            }
            assertThat(end).isEqualTo(text.length());
        }
    }
}
