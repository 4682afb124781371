package org.inkfield.data.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            General                             | 2.2999999999999998 | 2.3
            General                             | 1.23456789012E+11  | 123456789012
            General                             | -0.5               | -0.5
            @                                   | 7                  | 7
            0.00                                | 2.2999999999999998 | 2.30
            0.00                                | 1.005              | 1.01
            0.00                                | -0.001             | 0.00
            00000                               | 2134               | 02134
            000\\-00\\-0000                     | 12345678           | 012-34-5678
            `#,##0.0#`                          | 1234567.5          | 1,234,567.5
            `#.##`                              | 0.5                | .5
            `#,##0,"k"`                         | 1234567            | 1,235k
            0.0%                                | 0.1255             | 12.6%
            0.00E+00                            | 99999              | 1.00E+05
            `##0.0E+0`                          | 0.01234            | 12.3E-3
            `# ?/?`                             | 1.75               | 1 3/4
            ?/8                                 | 0.5                | 4/8
            `"$"#,##0.00_);[Red]\\("$"#,##0.00\\)` | -1234.5         | ($1,234.50)
            `#,##0.00\\ [$€-407]`               | -3                 | -3.00 €
            `_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)` | 0            | -
            `[<=9999999]###\\-####;\\(###\\)\\ ###\\-####` | 6175550100 | (617) 555-0100
            yyyy\\-mm\\-dd                      | 45720              | 2025-03-04
            dd/mm/yy;@                          | 45720.75           | 04/03/25
            `[$-407]d\\.\\ mmmm\\ yyyy`         | 45720              | 4. März 2025
            `[$-F800]dddd\\,\\ mmm\\ dd`        | 45720              | Tuesday, Mar 04
            m/d/yyyy h:mm AM/PM                 | 45720.604166666664 | 3/4/2025 2:30 PM
            mm:ss.0                             | 0.000712963        | 01:01.6
            [h]:mm                              | 1.5                | 36:00
            yyyy-mm-dd                          | 59                 | 1900-02-28
            """)
    void showsWhatASpreadsheetShows(String code, BigDecimal stored, String shown) {
        assertThat(new CellFormat(code).show(stored, false).text()).isEqualTo(shown);
    }

    @Test
    void keepsTheValueBehindTheText() {
        assertThat(new CellFormat("dd/mm/yy")
                        .show(new BigDecimal("44258"), true)
                        .moment())
                .contains(LocalDateTime.of(2025, 3, 4, 0, 0));
        assertThat(new CellFormat("0.0%;(0.0%)")
                        .show(new BigDecimal("-0.12549"), false)
                        .number())
                .contains(new BigDecimal("-0.12549"));
        assertThat(new CellFormat("0.00")
                        .show(new BigDecimal("2.2999999999999998"), false)
                        .number())
                .contains(new BigDecimal("2.30"));
    }
}
