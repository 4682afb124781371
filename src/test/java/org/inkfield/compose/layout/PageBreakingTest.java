package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.util.List;
import org.inkfield.compose.Flow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A page has 151 points of room. A line takes 15, and the gap between paragraphs 7.5. */
class PageBreakingTest {
    private static Flow after(int filledLines) {
        return smallPages().paragraph(lines("f", filledLines));
    }

    @Test
    void fillsEachPageBeforeItStartsTheNext() {
        assertThat(LaidOut.of(after(10)).counts("f")).containsExactly(10);
        assertThat(LaidOut.of(after(23)).counts("f")).containsExactly(10, 10, 3);
    }

    @ParameterizedTest(name = "{1} of {0} lines would fit, and {2} stay")
    @CsvSource({
        "5, 5, 5", "5, 4, 3", "5, 3, 3", "5, 2, 2", "5, 1, 0", "4, 3, 2", "3, 2, 0", "2, 1, 0", "1, 1, 1", "1, 0, 0"
    })
    void leavesNeitherTheFirstNorTheLastLineOfAParagraphAlone(int length, int fitting, int staying) {
        LaidOut document = LaidOut.of(after(9 - fitting).paragraph(lines("p", length)));

        assertThat(document.counts("p"))
                .isEqualTo(staying == length ? List.of(length) : List.of(staying, length - staying));
    }

    /** The heading takes 11 + 12.8 + 2 points, so two lines fit below it after 6 others, one after 7, and none after 8. */
    @ParameterizedTest
    @CsvSource({"6, 4, 1", "7, 4, 2", "7, 1, 1", "8, 1, 2"})
    void keepsAHeadingWithAsMuchOfItsParagraphAsMayStandAlone(int filled, int length, int page) {
        LaidOut document = LaidOut.of(after(filled).heading(4, "Head").paragraph(lines("p", length)));

        assertThat(document.pageOf("Head")).isEqualTo(page);
        assertThat(document.pageOf("p1")).isEqualTo(page);
    }

    /** Two headings and a line take 2 * (11 + 12.8) + 2 + 15 = 64.6 points. */
    @ParameterizedTest
    @CsvSource({"5, 1", "6, 2"})
    void movesConsecutiveHeadingsTogether(int filled, int page) {
        LaidOut document =
                LaidOut.of(after(filled).heading(4, "One").heading(4, "Two").paragraph("text"));

        assertThat(document.pages()).hasSize(page).last().asString().endsWith("One Two text");
    }

    @Test
    void leavesAHeadingAtTheFootWhenNothingFollowsIt() {
        assertThat(LaidOut.of(after(8).heading(4, "Head")).counts("Head")).containsExactly(1);
    }

    @Test
    void keepsALineThatEndsInAColonWithTheListThatItAnnounces() {
        assertThat(LaidOut.of(after(8).paragraph("Bring:").bullets("tea")).counts("Bring"))
                .containsExactly(0, 1);
        assertThat(LaidOut.of(after(8).paragraph("Bring").bullets("tea")).counts("Bring"))
                .containsExactly(1, 0);
        assertThat(LaidOut.of(after(8).paragraph("Bring:").paragraph("tea")).counts("Bring"))
                .containsExactly(1, 0);
    }

    @Test
    void movesAnItemsNumberWithItsFirstLine() {
        assertThat(LaidOut.of(after(8).numbered(lines("p", 2))).pages()).last().isEqualTo("1. p1 p2");
    }

    @Test
    void leavesAGapBetweenParagraphsButNotAtTheTopOfAPage() {
        LaidOut document = LaidOut.of(after(8).paragraph("below").paragraph("above"));

        assertThat(document.baseline("f8") - document.baseline("below")).isCloseTo(15 + 7.5, within(0.01));
        assertThat(document.baseline("above")).isCloseTo(document.baseline("f1"), within(0.01));
    }
}
