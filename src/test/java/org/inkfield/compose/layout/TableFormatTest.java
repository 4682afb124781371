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

import java.util.List;
import org.assertj.core.data.Offset;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.Table;
import org.inkfield.style.Align;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
    private static final Offset<Double> NEAR = within(0.05);

    @Test
    void takesWidthsFromAFirstRowThatIsNotPrinted() {
        LaidOut document = LaidOut.of(written("| {width=60} | {width=25%} | |\n|-|-|-|\n| a | b | c |"));

        assertThat(document.baseline("a")).isGreaterThan(TOP - 15);
        assertThat(document.left("b")).isCloseTo(LEFT + 60 + 7, NEAR);
        assertThat(document.left("c")).isCloseTo(LEFT + 60 + 55 + 7, NEAR);
    }

    @Test
    void mirrorsWidthsInARightToLeftTable() {
        LaidOut document = LaidOut.of(written("| שם {width=60} | סכום |\n|-|-|\n| 1 | 2 |"));

        assertThat(document.right("2")).isCloseTo(RIGHT - 60 - 7, NEAR);
    }

    @Test
    void alignsCellsInTheHeightOfTheirRow() {
        LaidOut document = LaidOut.of(written(
                "| {valign=top} | | | |\n|-|-|-|-|\n| a{br}b{br}c | t | m {valign=middle} | u {valign=bottom} |"));

        assertThat(document.pages()).containsExactly("a t b m c u");
    }

    @Test
    void neverWrapsAnAmount() {
        Table measured = Table.plain().row("word ".repeat(60), "1 234 567,50 EUR");

        for (Table table :
                List.of(measured, Table.plain().row("a", "1 234 567,50 EUR").width(2, 20))) {
            LaidOut document = LaidOut.of(smallPages().table(table));
            assertThat(document.baseline("EUR")).isEqualTo(document.baseline("1"));
        }
        String amount = "1 234 567 890 123,50 EUR";
        assertThat(warnings(smallPages().table(Table.plain().row(amount, amount, amount, amount))))
                .containsExactly("compose.amount-broken");
    }

    @Test
    void neverWrapsAnAmountInACellOfSeveralColumns() {
        String table = "| a | b {width=8mm} | c {width=8mm} |\n|-|-|-|\n| x | 1 234 567,50 EUR {span=2} | |\n";
        LaidOut document = LaidOut.of(Markdown.parse(table).flow());

        assertThat(document.baseline("EUR")).isEqualTo(document.baseline("1"));
        assertThat(warnings(Markdown.parse("::: width=32mm\n" + table + ":::").flow()))
                .containsExactly("compose.amount-broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DE02 1203 0000 0000 2020 51", "+49 40 1234 5678 90", "2026-01-01 – 2026-12-31"})
    void wrapsOtherNumbersWithoutAWord(String number) {
        assertThat(warnings(smallPages().table(Table.plain().row(number, number, number, number))))
                .isEmpty();
    }

    @Test
    void keepsAnEmptyHeaderThatFormatsNoColumn() {
        assertThat(LaidOut.of(written("| {align=center} | |\n|-|-|\n| a | b |")).baseline("a"))
                .isLessThan(TOP - 25);
    }

    @Test
    void keepsTheTotalsWithTheLastItemAndLetsTheirNamesSpan() {
        Table table = Table.headed("A", "B", "C").align(Align.LEFT, Align.LEFT, Align.RIGHT);
        lines("r", 4).lines().forEach(table::row);

        LaidOut document = LaidOut.of(smallPages()
                .table(table.subtotal("net", "1").subtotal("tax", "2").total("sum", "3")));

        assertThat(document.pages()).containsExactly("A B C r1 r2 r3", "A B C r4 net 1 tax 2 sum 3");
        assertThat(document.right("3")).isCloseTo(RIGHT - 7, NEAR);
    }

    @Test
    void letsACellThatStartsWithAForeignWordFollowItsColumn() {
        LaidOut document = LaidOut.of(written("| English | עברית |\n|-|-|\n| שלום means peace | PDF הוא פורמט |")
                .language("en"));

        assertThat(document.right("PDF")).isCloseTo(RIGHT - 7, NEAR);
        assertThat(document.left("שלום")).isCloseTo(LEFT + 7, NEAR);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a {width=300} | b; c | d; line 1",
                "a | b; c {span=2} | d; line 3",
                "a | b; c {width=30} | d; line 3",
                "a | b; c {row=sum} | d; line 3"
            })
    void refusesABadSettingWithItsLine(String header, String row, String line) {
        assertThatThrownBy(() -> LaidOut.of(written(header + "\n--|--\n" + row)))
                .hasMessageContaining(line);
    }
}
