package org.inkfield.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestForm.script;

import java.math.BigDecimal;
import java.util.Optional;
import org.inkfield.field.FieldFormat.NumberStyle;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldFormatTest {
    private static Field field(String actions) {
        return TestForm.text(100, 20, "/AA<<" + actions + ">>").open().form().field("f");
    }

    private static FieldFormat format(String event, String source) {
        return field(script(event, source)).valueFormat().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AFNumber_Format(1,2,0,0,'',true) | NUMBER                 | ``             | a number such as 1.234,6
            AFPercent_Format(1,0)            | PERCENT                | ``             | a percentage such as 12.5%
            AFDate_FormatEx('dd/mm/yyyy')    | DATE                   | dd/mm/yyyy     | a date as dd/mm/yyyy
            AFDate_Format(3)                 | DATE                   | mm/yy          | a date as mm/yy
            AFDate_Format(13)                | DATE_TIME              | m/d/yy HH:MM   | a date as m/d/yy HH:MM
            AFTime_Format(1)                 | TIME                   | h:MM tt        | a time as h:MM tt
            AFSpecial_Format(0)              | ZIP_CODE               | 99999          | a ZIP code of 5 digits
            AFSpecial_Format(1)              | ZIP_PLUS_FOUR          | 99999-9999     | a ZIP+4 code of 9 digits
            AFSpecial_Format(2)              | PHONE_NUMBER           | (999) 999-9999 | a phone number of 7 or 10 digits
            AFSpecial_Format(3)              | SOCIAL_SECURITY_NUMBER | 999-99-9999    | a social security number of 9 digits
            AFSpecial_KeystrokeEx('999')     | MASK                   | 999            | 3 digits
            AFSpecial_KeystrokeEx('A-9')     | MASK                   | A-9            | text like A-9 (9 is a digit, A is a letter)
            """)
    void tellsTheKindAndThePattern(String source, FieldFormat.Kind kind, String pattern, String phrase) {
        assertThat(format("F", source).kind()).isEqualTo(kind);
        assertThat(format("F", source).pattern()).isEqualTo(pattern);
        assertThat(field(script("F", source)).format()).isEqualTo(phrase);
    }

    @Test
    void tellsHowANumberIsShownOnlyWhereItIsFormatted() {
        assertThat(format("F", "AFNumber_Format(2,2,3,0,' kr',false)").numberStyle())
                .contains(new NumberStyle(2, true, ".", " kr", false, true, true));
        assertThat(format("K", "AFNumber_Keystroke(2,2,3,0,' kr',false)").numberStyle())
                .isEmpty();
    }

    @Test
    void aRangeAloneAsksForANumber() {
        Field field = field(script("V", "AFRange_Validate(true, 10.0, false, 0)"));
        assertThat(field.valueFormat())
                .contains(new FieldFormat(
                        FieldFormat.Kind.NUMBER, "", Optional.empty(), Optional.of(BigDecimal.TEN), Optional.empty()));
        assertThat(field.format()).isEqualTo("a number, at least 10.0");
    }

    @Test
    void anyTextAndAnUnrunScriptHaveNoFormat() {
        assertThat(field("").valueFormat()).isEmpty();
        assertThat(field(script("F", "event.value = upper(event.value)")).valueFormat())
                .isEmpty();
        assertThat(field("").format()).isEmpty();
    }
}
