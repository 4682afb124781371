package org.inkfield.format.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureTest {
    private static Picture picture(String source) {
        return new Picture(source, Category.of(source), PictureLocale.of(Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
            date{MM/DD/YYYY}                    → 1980-03-04          → 03/04/1980
            date{M/D/YY}                        → 20020901            → 9/1/02
            EEEE, 'the' D 'of' MMMM, YYYY G     → 2000-01-01          → Saturday, the 1 of January, 2000 AD
            date{YYYY-JJJ 'W'WW e}              → 2021-01-03          → 2021-003 W53 7
            date{YYYY'年'M'月'D'日'}            → 2024-12-05          → 2024年12月5日
            date.short{}                        → 2002-10-25          → 10/25/02
            date{}                              → 2002-10-25          → Oct 25, 2002
            date(de_DE).long{}                  → 2002-03-25          → 25. März 2002
            date(fr){D MMMM YYYY}               → 2002-08-25          → 25 août 2002
            date(xx_YY){D MMMM}                 → 2002-08-25          → 25 August
            time{h:MM A}                        → 00:05:00            → 12:05 AM
            time{KK:MM:SS.FFF zz}               → 000501.250+0130     → 24:05:01.250 +01:30
            time{h 'o''clock' A Z}              → 14:00Z              → 2 o'clock PM GMT
            date{D.M.YYYY} 'at' time{HH:MM}     → 2020-02-01T09:30:00 → 1.2.2020 at 09:30
            datetime{YYYY-MM-DDTHH:MM}          → 2020-02-01T09:30:00 → 2020-02-01T09:30
            num{z,zz9.99}                       → 1234.505            → 1,234.51
            num{z,zz9.99}                       → 0.5                 → 0.50
            num{z,zz9.99}                       → -0.001              → 0.00
            num{z,zz9.99}                       → -1234567            → -1,234,567.00
            num{zz9.zz}                         → 12                  → 12
            num{zz9.}                           → 12                  → 12.
            num{zz9.888}                        → 12.0                → 12.0
            num{zz9.ZZZ}                        → 123                 → 123.000
            num{zzz.z)}                         → -123.5              → 123.5)
            S999v99                             → -1.23               → -00123
            SZZ9.99                             → -12.3               → - 12.30
            $ZZ,ZZ9.99CR                        → 1234                → "$ 1,234.00  "
            $z,zz9.99db                         → -1234               → $1,234.00DB
            num{(z,zz9)}                        → -5                  → (5)
            99.999E                             → 12345               → 12.345E+3
            num{zz9.9%}                         → 0.125               → 12.5%
            num{999-99-9999}                    → 12345678            → 012-34-5678
            num.currency{}                      → 1234.5              → $1,234.50
            num.currency{}                      → -1234.5             → ($1,234.50)
            num.integer{}                       → 1234.5              → 1,235
            num(de_DE).currency{}               → 1234.5              → 1.234,50 €
            A9A 9A9                             → K1S5K2              → K1S 5K2
            text{'+1 ('999') '999-9999}         → 6135551212          → +1 (613) 555-1212
            text{99999-9999}|text{99999}        → 12345               → 12345
            null{'n/a'}|zero{'nil'}|num{z9}     → ""                  → n/a
            null{'n/a'}|zero{'nil'}|num{z9}     → 0.00                → nil
            null{}|zero{}|text{999}             → 000                 → 000
            text{'a|b'9}                        → 1                   → a|b1
            text{999}                           → 12a                 →
            date{MM/DD/YYYY}                    → 1980-13-45          →
            num{z9}                             → abc                 →
            """)
    void formats(String source, String value, String text) {
        assertThat(picture(source).format(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
            date{MM/DD/YYYY}                    → 02/29/2020      → 2020-02-29
            date{MM/DD/YYYY}                    → 02/29/2021      →
            date{MM/DD/YYYY}                    → 13/45/1980      →
            date{MM/DD/YYYY}                    → 3/4/1980        →
            date{MM/DD/YY}|date{MMDDYYYY}       → 03041980        → 1980-03-04
            date{MM/DD/YY}                      → 03/04/29        → 2029-03-04
            date{MM/DD/YY}                      → 03/04/30        → 1930-03-04
            date{EEE D MMM YYYY}                → sat 1 JAN 2000  → 2000-01-01
            date{EEE D MMM YYYY}                → Mon 1 Jan 2000  →
            date{D?M*YYYY}                      → 1x2  2000       → 2000-02-01
            time{h:MM A}                        → 12:05 am        → 00:05:00
            time{h:MM A}                        → 13:05 PM        →
            time{HH:MM Z}                       → 13:05 GMT-05:00 → 13:05:00-05:00
            99V99                               → 1050            → 10.5
            num{z999}                           → 0150            → 150
            num{z999}                           → 15              →
            num{z,zz9.99}                       → 3,125.00        → 3125
            num{z,zz9.99}                       → 12              → 12
            num{z,zz9.99}                       → -12.5           → -12.5
            num{z9.99}                          → 1234            →
            $z,zz9.99DB                         → $1,234.00DB     → -1234
            num{(zz9)}                          → (12)            → -12
            num{zzz)}                           → 123)            → -123
            99.999E                             → 12.345e3        → 12345
            num{zz9%}                           → 12%             → 0.12
            99.999E                             → 12.345E-2       → 0.12345
            num(de_DE){z,zz9.99}                → 1.234,5         → 1234.5
            AAA-9999-X                          → ABC-1234-D      → ABC1234D
            AAA-9999-X                          → 123-4567-8      →
            null{'n/a'}|num{z9}                 → n/a             → ""
            """)
    void parses(String source, String text, String value) {
        assertThat(picture(source).parse(text)).isEqualTo(value);
    }

    @Test
    void pardonsAMissingZeroOnlyBetweenSeparators() {
        assertThat(picture("date{MM/DD/YYYY}").parseLeniently(" 3/4/1980")).isEqualTo("1980-03-04");
        assertThat(picture("date{MMDDYYYY}").parseLeniently("341980")).isNull();
    }

    @Test
    void anExactTextKeepsTheCenturyAndTheDecimals() {
        assertThat(picture("date{MM/DD/YY}|date{MM/DD/YYYY}").formatExactly("1925-01-02"))
                .isEqualTo("01/02/1925");
        assertThat(picture("num{zz9.99}").formatExactly("1.005")).isNull();
    }

    @Test
    void theFormsOwnLocaleComesFirst() {
        var locale = PictureLocale.of(Map.of("en_CA", Map.of("datePattern.short", List.of("DD/MM/YY"))));
        assertThat(new Picture("date.short{}", Category.DATE, locale.other("en_CA")).format("2002-10-25"))
                .isEqualTo("25/10/02");
    }

    @Test
    void tellsOfWhatItDoesNotKnow() {
        assertThat(picture("date{ggY'年'}|date{YYYY}").isComplete()).isFalse();
        assertThat(picture("date{YYYY").isComplete()).isFalse();
        assertThat(picture("null{}|date{YYYY}").isComplete()).isTrue();
    }

    @Test
    void optionalPlacesDoNotMultiplyTheWork() {
        assertThat(picture("num{" + "z".repeat(300) + "}").parse("1".repeat(150) + "x"))
                .isNull();
    }
}
