package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.LEFT;
import static org.inkfield.compose.layout.LaidOut.RIGHT;
import static org.inkfield.compose.layout.LaidOut.TOP;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;
import static org.inkfield.compose.layout.LaidOut.warnings;
import static org.inkfield.compose.layout.LaidOut.written;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.Panel;
import org.inkfield.geometry.Box;
import org.inkfield.style.VerticalAlign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelTest {
    private static final Offset<Double> NEAR = within(0.05);
    private static final String ADDRESS = "::: left=50 top=60 width=100 height=40 lines\n%s\n:::\n\n";

    @Test
    void setsAnAddressAtItsPlaceAndGoesOnBelowIt() {
        LaidOut document =
                LaidOut.of(written(ADDRESS.formatted("one\ntwo") + "body").title("Title"));

        assertThat(document.left("one")).isCloseTo(50, NEAR);
        assertThat(document.baseline("one")).isCloseTo(170 - 11, NEAR);
        assertThat(document.baseline("two")).isCloseTo(170 - 26, NEAR);
        assertThat(document.word("Title").box().top()).isLessThan(130);
    }

    @Test
    void closesUpALineThatAValueLeavesEmpty() {
        Flow address =
                Markdown.parse(ADDRESS.formatted("one\n{{company}}\ntwo")).flow(Map.of("company", ""));

        LaidOut document = LaidOut.of(smallPages().include(address));

        assertThat(document.baseline("one") - document.baseline("two")).isCloseTo(15, NEAR);
    }

    @Test
    void tellsOfOverflowAndOverlapAndLosesNothing() {
        Flow tall = written(ADDRESS.formatted(lines("a", 4)) + "body");

        assertThat(warnings(tall)).containsExactly("compose.panel-overflow");
        assertThat(LaidOut.of(tall).pages()).containsExactly("a1 a2 a3 a4 body");
        assertThat(warnings(written("word ".repeat(30) + "\n\n" + ADDRESS.formatted("a"))))
                .containsExactly("compose.panel-overlap");
        assertThat(warnings(written("a{br}b{br}c {align=end}\n\n" + ADDRESS.formatted("a"))))
                .isEmpty();
    }

    @Test
    void keepsTheTextAboveALowPanelOrGivesThatTheNextPage() {
        Panel slip = Panel.of(new Flow().paragraph("slip")).at(new Box(0, 0, 300, 100), VerticalAlign.BOTTOM);

        assertThat(LaidOut.of(smallPages().panel(slip).paragraph(lines("x", 8))).counts("x"))
                .containsExactly(5, 3);
        assertThat(LaidOut.of(smallPages().paragraph(lines("x", 8)).panel(slip)).counts("slip"))
                .containsExactly(0, 1);
    }

    @Test
    void alignsSizesAndSpacesItsText() {
        LaidOut document = LaidOut.of(written("""
                \\vspace{20}

                ::: {align=center font-size=20 line-spacing=1}
                # big{br}word
                ::: width=50 side=end align=start font-size=10
                inner
                :::
                :::
                """));

        assertThat(document.word("big").box().center().x()).isCloseTo((LEFT + RIGHT) / 2, NEAR);
        assertThat(document.baseline("big")).isCloseTo(TOP - 20 - 17, NEAR);
        assertThat(document.baseline("big") - document.baseline("word")).isCloseTo(20, NEAR);
        assertThat(document.left("inner")).isCloseTo(RIGHT - 50, NEAR);
    }

    @Test
    void staysWholeIfAsked() {
        Panel whole = Panel.of(new Flow().paragraph(lines("k", 6))).keepTogether();

        assertThat(LaidOut.of(smallPages().paragraph(lines("x", 5)).panel(whole))
                        .counts("k"))
                .containsExactly(0, 6);
    }

    @Test
    void numbersClausesByTheirLevels() {
        String list = "1. a\n2. b\n   1. c\n      1. d\n         1. e\n         2. f\n            1. g\n";

        assertThat(LaidOut.of(written(list).numbering("clauses")).pages())
                .containsExactly("1. a 2. b 2.1 c 2.1.1 d (a) e (b) f (i) g");
        assertThat(LaidOut.of(written("::: numbering=\"Art. I, A)\"\n4. a\n   1. b\n:::"))
                        .pages())
                .containsExactly("Art. IV a A) b");
    }

    @Test
    void leavesOtherColonsAsText() {
        assertThat(LaidOut.of(written("::: note\ntext\n:::")).pages()).containsExactly("::: note text :::");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "::: align=center~a; no end",
                "::: algin=center~a~:::; no meaning",
                "::: top=10~a~:::; incomplete",
                "::: left=250 top=10 width=90~a~:::; within the page",
                "::: left=0 top=0~\\pagebreak~:::; page break",
                "::: line-spacing=12~a~:::; line spacing",
                "::: numbering=x~a~:::; first marker",
                "\\vspace{-3mm}; negative"
            })
    void refusesABadSettingWithItsLine(String text, String words) {
        assertThatThrownBy(() -> LaidOut.of(written("first\n\n" + text.replace('~', '\n'))))
                .hasMessageContainingAll("line 3", words);
    }
}
