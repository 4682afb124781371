package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.LEFT;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.util.Collections;
import org.inkfield.compose.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A ruled table's lines are 0.93 * 1.38 em, or 12.8 points, and its rows 9 more: a page of 151 points holds a header and
 * five rows.
 */
class TableLayoutTest {
    private static Table withRows(Table table, int count) {
        lines("r", count).lines().forEach(table::row);
        return table;
    }

    private static Table headed(int rows) {
        return withRows(Table.headed("Head"), rows);
    }

    @Test
    void repeatsTheHeaderAtTheTopOfEachPage() {
        assertThat(LaidOut.of(smallPages().table(headed(12))).pages())
                .containsExactly("Head r1 r2 r3 r4 r5", "Head r6 r7 r8 r9 r10", "Head r11 r12");
    }

    @Test
    void doesNotRepeatTheHeaderAboveWhatFollowsTheTable() {
        assertThat(LaidOut.of(smallPages().table(headed(5)).paragraph("after")).pages())
                .containsExactly("Head r1 r2 r3 r4 r5", "after");
    }

    /** A plain row takes 15 + 2.4 points, so a page holds eight. */
    @Test
    void repeatsNothingOfATableWithoutAHeader() {
        assertThat(LaidOut.of(smallPages().table(withRows(Table.plain(), 10))).pages())
                .containsExactly("r1 r2 r3 r4 r5 r6 r7 r8", "r9 r10");
    }

    @Test
    void neverLeavesTheLastRowAlone() {
        assertThat(LaidOut.of(smallPages().table(headed(6))).pages()).containsExactly("Head r1 r2 r3 r4", "Head r5 r6");
    }

    /** Eight lines and a gap leave 23.5 points, which is room for the header only. */
    @Test
    void neverLeavesTheHeaderAlone() {
        LaidOut document = LaidOut.of(smallPages().paragraph(lines("f", 8)).table(headed(3)));

        assertThat(document.counts("Head")).containsExactly(0, 1);
        assertThat(document.counts("r")).containsExactly(0, 3);
    }

    /** Five lines are less than half a page and six are more. Four fit below the header and three rows. */
    @ParameterizedTest
    @CsvSource({"5, 0", "6, 4"})
    void dividesOnlyARowThatIsTallerThanHalfAPage(int length, int staying) {
        Table table = headed(3).row(lines("t", length)).row("y").row("z");

        LaidOut document = LaidOut.of(smallPages().table(table));

        assertThat(document.counts("t")).containsExactly(staying, length - staying);
        assertThat(document.counts("Head")).containsExactly(1, 1);
    }

    /** Columns stand 14 points apart, and those of a ruled table 7 from its edges. */
    @Test
    void sharesTheWidthAsItIsTold() {
        LaidOut document = LaidOut.of(smallPages()
                .table(Table.plain().row("a", "b").widths(3, 1))
                .table(Table.headed("c", "d").widths(3, 1)));

        assertThat(document.left("a")).isCloseTo(LEFT, within(0.01));
        assertThat(document.left("b")).isCloseTo(LEFT + 0.75 * (220 - 14) + 14, within(0.01));
        assertThat(document.left("c")).isCloseTo(LEFT + 7, within(0.01));
        assertThat(document.left("d")).isCloseTo(LEFT + 7 + 0.75 * (220 - 28) + 14, within(0.01));
    }

    @Test
    void setsAWideTableSmallerBeforeItBreaksAWord() {
        LaidOut slightlyWide = LaidOut.of(smallPages().table(ofColumns(4)));
        LaidOut farTooWide = LaidOut.of(smallPages().table(ofColumns(6)));

        assertThat(slightlyWide.counts("unbreakable")).containsExactly(4);
        assertThat(slightlyWide.word("unbreakable").size()).isStrictlyBetween(7.0, 10.0);
        assertThat(farTooWide.counts("unbreakable")).containsExactly(0);
        assertThat(farTooWide.page(1).words())
                .allSatisfy(word -> assertThat(word.size()).isCloseTo(7, within(0.01)));
    }

    private static Table ofColumns(int count) {
        return Table.plain().row(Collections.nCopies(count, "unbreakable").toArray(String[]::new));
    }
}
