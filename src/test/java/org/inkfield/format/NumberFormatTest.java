package org.inkfield.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFormatTest {
    private static FieldScripts number(String arguments) {
        return Scripts.on("F", "AFNumber_Format(" + arguments + ");");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2, 0, 0, 0, "", true            | 1234567.891 | 1,234,567.89 | false
            2, 1, 0, 0, "", true            | 1234.5      | 1234.50      | false
            2, 2, 0, 0, " \\u20ac", false   | 1234.5      | 1.234,50 €   | false
            1, 3, 0, 0, "", true            | 1234.55     | 1234,6       | false
            0, 4, 0, 0, "", true            | 999999.5    | 1'000'000    | false
            2, 0, 0, 0, "$", true           | -1.005      | -$1.01       | false
            2, 0, 1, 0, "$", true           | -5          | $5.00        | true
            2, 0, 2, 0, "$", true           | -5          | ($5.00)      | false
            2, 0, 3, 0, "", true            | -5          | (5.00)       | true
            2, 0, 3, 0, "", true            | -0.001      | 0.00         | false
            2, 0, 0, 0, "", true            | 1,5         | 1.50         | false
            2, 0, 0, 0, "", true            | n/a         | n/a          | false
            """)
    void showsARawValue(String arguments, String raw, String text, boolean red) {
        assertThat(number(arguments).show(raw)).isEqualTo(new Shown(text, red));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2, 0 | 1,234.50     | 1234.50
            2, 0 | 1.234,50     | 1234.50
            2, 0 | 1 234,5      | 1234.5
            2, 0 | 1’234.50     | 1234.50
            2, 0 | 12,34,567    | 1234567
            2, 0 | 1,234        | 1234
            2, 0 | 1.234        | 1.234
            2, 0 | 0,123        | 0.123
            2, 0 | ($12.00)     | -12.00
            2, 0 | -€ 12        | -12
            2, 0 | 12-          | -12
            2, 0 | −.5          | -0.5
            2, 0 | ١٢٣٫٥        | 123.5
            2, 0 | １２３         | 123
            2, 0 | 1.5E+3       | 1500
            2, 2 | 1234.5       | 1234.5
            2, 2 | 1.234.567    | 1234567
            0, 2 | 1.234        | 1234
            3, 2 | 1,234        | 1.234
            """)
    void understandsOtherSpellings(String arguments, String typed, String raw) {
        assertThat(number(arguments).accept(typed)).isEqualTo(raw);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "1,2,3", "12 34", "1.2.3", "1,234,56", "--1", "1$2", "5%", "€5", "1e999999999", "."})
    void refusesWhatIsNoNumber(String typed) {
        assertThatThrownBy(() -> number("2, 0, 0, 0, '$', true").accept(typed))
                .hasMessageContaining("is not a number")
                .hasMessageContaining("$1,234.56");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234", "1,234"})
    void refusesAMarkThatCouldBeEither(String typed) {
        assertThatThrownBy(() -> number("2, 2").accept(typed)).hasMessageContaining("Write 1234 or " + typed + "0.");
    }

    @Test
    void keepsAPercentageAsAFraction() {
        FieldScripts percent = Scripts.on("F", "AFPercent_Format(1, 0)");
        assertThat(percent.accept("12,5 %")).isEqualTo("0.125");
        assertThat(percent.accept("0.125")).isEqualTo("0.125");
        assertThat(percent.show("0.125").text()).isEqualTo("12.5%");
    }

    @Test
    void checksARangeWithItsBoundsIncluded() {
        FieldScripts month = Scripts.on("V", "AFRange_Validate(true, 1, true, 12);");
        assertThat(month.accept("12")).isEqualTo("12");
        assertThat(month.accept(" ")).isEmpty();
        assertThatThrownBy(() -> month.accept("13")).hasMessageContaining("from 1 to 12");
        assertThat(Scripts.on("V", "AFRange_Validate(false, 0, true, -1.5)").accept("-99"))
                .isEqualTo("-99");
    }

    @Property(seed = "7", tries = 300)
    void readsBackWhatItExports(
            @ForAll @LongRange(min = -9_999_999, max = 9_999_999) long digits,
            @ForAll @IntRange(max = 4) int scale,
            @ForAll @IntRange(max = 4) int decimals,
            @ForAll @IntRange(max = 4) int separators) {
        FieldScripts field = number(decimals + ", " + separators);
        BigDecimal value = BigDecimal.valueOf(digits, scale);
        assertThat(new BigDecimal(field.accept(field.asInput(value.toPlainString()))))
                .isEqualByComparingTo(value);
    }
}
