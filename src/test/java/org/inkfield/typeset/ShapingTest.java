package org.inkfield.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.typeset.Texts.COURIER;
import static org.inkfield.typeset.Texts.HELVETICA;
import static org.inkfield.typeset.Texts.NOTO;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.Traits;
import org.inkfield.geometry.Box;
import org.inkfield.object.Outline;
import org.inkfield.style.Align;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapingTest {
    private static String leftToRight(String text, Direction direction) {
        return Typesetter.shape(List.of(new Span(text, HELVETICA, 1)), direction).line(10).clusters().stream()
                .map(cluster -> text.substring(cluster.start(), cluster.end()))
                .collect(Collectors.joining());
    }

    private static List<Integer> glyphs(List<Run> runs) {
        return runs.stream()
                .flatMap(run -> IntStream.range(0, run.glyphCount()).mapToObj(run::glyph))
                .toList();
    }

    @Test
    void reordersByTheDetectedOrGivenDirection() {
        assertThat(leftToRight("אב XY גד", Direction.AUTO)).isEqualTo("דג XY בא");
        assertThat(leftToRight("אב XY גד", Direction.LEFT_TO_RIGHT)).isEqualTo("בא XY דג");
        assertThat(leftToRight("AB אב 12 XY", Direction.AUTO)).isEqualTo("AB 12 בא XY");
        assertThat(leftToRight("AB!", Direction.RIGHT_TO_LEFT)).isEqualTo("!AB");
    }

    @Test
    void givesEachParagraphItsOwnDirection() {
        List<Line> lines = Typesetter.shape("ab\nאב\n", COURIER).lines(10, 100);
        assertThat(lines)
                .extracting(line -> Math.round(line.offset(Align.START, 100)))
                .containsExactly(0L, 88L, 100L);
    }

    @Test
    void kernsAndLetsTheCaretIntoALigature() {
        assertThat(Typesetter.shape("AV", NOTO).width())
                .isLessThan(Typesetter.shape("A", NOTO).width()
                        + Typesetter.shape("V", NOTO).width());
        Line line = Typesetter.shape("fi", NOTO).line(10);
        assertThat(glyphs(line.runs())).hasSize(1);
        assertThat(Texts.edge(line, 1)).isCloseTo(line.width() / 2, within(1e-9));
    }

    @Test
    void putsTheCaretAtTheRightOfARightToLeftLetter() {
        Line line = Typesetter.shape("אב", COURIER).line(10);
        assertThat(Texts.edge(line, 0)).isCloseTo(12, within(0.01));
        assertThat(Texts.edge(line, 2)).isZero();
    }

    @Test
    void joinsArabicAcrossSpansAndNotAcrossCells() {
        Line whole = Typesetter.shape("ببب", NOTO).line(10);
        Line spans = Typesetter.shape(List.of(new Span("ب", NOTO, 10), new Span("بب", NOTO, 20)), Direction.AUTO)
                .line(1);
        assertThat(glyphs(spans.runs())).isEqualTo(glyphs(whole.runs())).doesNotHaveDuplicates();
        assertThat(spans.runs()).extracting(Run::span).containsExactly(1, 0);
        assertThat(spans.runs()).extracting(Run::size).containsExactly(20.0, 10.0);
        List<Integer> alone = glyphs(Typesetter.shape("ب", NOTO).line(10).runs());
        assertThat(Typesetter.shapeCells("ببب", NOTO).cells(10))
                .allSatisfy(cell -> assertThat(glyphs(cell.runs())).isEqualTo(alone))
                .extracting(Line::start)
                .containsExactly(2, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"sr,б", "ur,۷"})
    void takesTheLocalFormsOfTheGivenLanguage(String language, String text) {
        FontChain local = FontLibrary.of(List.of(), language).chain(Traits.PLAIN);
        assertThat(glyphs(Typesetter.shape(text, local).line(1).runs()))
                .isNotEqualTo(glyphs(Typesetter.shape(text, NOTO).line(1).runs()));
    }

    @Test
    void givesACellToEachVisibleGraphemeCluster() {
        String text = "e\u0301क्षि\u200E1";
        assertThat(Typesetter.shapeCells(text, HELVETICA).cells(10))
                .extracting(cell -> text.substring(cell.start(), cell.end()))
                .containsExactly("e\u0301", "क्षि", "1");
        assertThat(Typesetter.clusterBoundaries("a\r\n🇩🇪")).containsExactly(0, 1, 3, 7);
    }

    @Test
    void leavesAGapWithoutGlyphOrHeight() {
        Line line = Typesetter.shape(List.of(new Span("ab", COURIER, 10), Span.gap(50, COURIER)), Direction.AUTO)
                .line(1);
        assertThat(line.runs().get(1))
                .extracting(Run::x, Run::width, Run::glyphCount)
                .containsExactly(12.0, 50.0, 0);
        assertThat(line.ascent()).isLessThan(10);
    }

    @Test
    void reportsTheHeightOfTallScriptsAndOfAnEmptyLine() {
        Line latin = Typesetter.shape("a", HELVETICA).line(10);
        Line tall = Typesetter.shape("aཀྵྱ", HELVETICA).line(10);
        assertThat(tall.usesFallback() && !latin.usesFallback()).isTrue();
        assertThat(tall.ink().y()).isLessThan(latin.descent()).isGreaterThan(tall.descent());
        assertThat(Typesetter.shape("", HELVETICA).line(10).ascent()).isEqualTo(latin.ascent());
    }

    @Test
    void tracesAFontWithoutAProgramInItsLookAlike() {
        var pen = new Outline.Builder();
        Line line = Typesetter.shape("Hg", HELVETICA).line(100);
        line.trace(0, 0, pen);
        Box traced = pen.build().bounds();
        assertThat(traced.right()).isCloseTo(line.ink().right(), within(3.0));
        assertThat(traced.y()).isCloseTo(line.ink().y(), within(3.0));
    }

    @Test
    void givesTheSameOnManyThreads() {
        List<List<Integer>> results = IntStream.range(0, 400)
                .parallel()
                .mapToObj(i -> glyphs(Typesetter.shape("कीर्ति سارة 李明 fi " + i % 2, NOTO)
                        .line(9)
                        .runs()))
                .toList();
        assertThat(results.stream().distinct()).hasSize(2);
    }
}
