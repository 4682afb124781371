package org.inkfield.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.IntRange;
import org.inkfield.object.Outline;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Sheet;

class TypesetterPropertiesTest {
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> awkward =
                Arbitraries.of(("a|fi|Ж|李|の|가|ᄀ|ᅡ|ب|لا|א|क|्|ि|र|ก|ำ|1|٣|(|-| | |\t|\n|\r|\u0000|\u0085|\u00A0|\u00AD"
                                + "|\u0301|\u064E|\u200B|\u200C|\u200D|\u200F|\u202E|\u2067|\u2069|\u2028|\u3000|\uFE0F|\uFEFF|👩|🏽|🇩|𠮷|\u0600")
                        .split("\\|"));
        Arbitrary<String> any = Arbitraries.integers().between(0, 0x1FFFF).map(Character::toString);
        return Arbitraries.frequencyOf(Tuple.of(30, awkward), Tuple.of(1, any))
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(tries = 600, seed = "11")
    void linesHoldEveryClusterOnceAndSideBySide(
            @ForAll("texts") String text, @ForAll @IntRange(max = 80) int width, @ForAll boolean own) {
        List<Cluster> all = new ArrayList<>();
        for (Line ragged :
                Typesetter.shape(text, own ? Texts.HELVETICA : Texts.NOTO).lines(10, width)) {
            Line line = ragged.justified(width);
            List<Cluster> clusters = line.clusters();
            for (Run run : line.runs()) {
                assertThat(run.x() + run.width()).isLessThan(line.width() + 5);
            }
            if (text.indexOf(CharacterKinds.SOFT_HYPHEN) < 0) {
                for (int i = 1; i < clusters.size(); i++) {
                    assertThat(clusters.get(i).x())
                            .isCloseTo(
                                    clusters.get(i - 1).x()
                                            + clusters.get(i - 1).advance(),
                                    within(1e-6));
                }
            }
            line.trace(0, 0, new Outline.Builder());
            all.addAll(clusters);
        }
        all.sort(Comparator.comparingInt(Cluster::start));
        var joined = new StringBuilder();
        all.forEach(cluster -> joined.append(text, cluster.start(), cluster.end()));
        assertThat(joined.toString()).isEqualTo(text.replaceAll("\\R", ""));
    }

    @Property(tries = 200, seed = "12")
    void anyTextInAnySpansIsEmbeddedOrRefusedForAMissingGlyph(
            @ForAll("texts") String first, @ForAll("texts") String second) {
        var sheet = new Sheet();
        try {
            List<Span> spans = List.of(new Span(first, Texts.HELVETICA, 9), new Span(second, Texts.NOTO, 12));
            Typesetter.shape(spans, Direction.AUTO).lines(1, 40).forEach(line -> sheet.draw(line, 0, 0));
            Typesetter.shapeCells(first, Texts.HELVETICA).cells(9).forEach(cell -> sheet.draw(cell, 0, 0));
        } catch (PdfException refused) {
            assertThat(refused.kind()).isEqualTo(PdfException.Kind.MISSING_GLYPH);
        }
        assertThat(sheet.fonts()).allMatch(font -> font.has("BaseFont"));
    }
}
