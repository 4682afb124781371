package org.inkfield.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.testing.TestForm.script;

import java.util.List;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.testing.TestForm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldScriptsTest {
    private static final Map<String, List<String>> VALUES = Map.of(
            "a",
            List.of("0.1"),
            "b",
            List.of("0,2"),
            "c",
            List.of(""),
            "row",
            List.of("3", "Off", "6"),
            "Line 1.x-y",
            List.of("7"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            AFSimple_Calculate("SUM", new Array ("a", "b", "gone"));  | 0.3
            AFSimple_Calculate("PRD", ["a", "b"])                     | 0.02
            AFSimple_Calculate("PRD", "a, c")                         | 0
            AFSimple_Calculate("AVG", ['row'])                        | 3
            AFSimple_Calculate("MIN", ["a", "b"])                     | 0.1
            AFSimple_Calculate("MAX", ["a", "row"]) // largest        | 6
            /** BVCALC a + b * 10 EVCALC **/ event.value = 0          | 2.1
            /** BVCALC -(a + b) * -10 - 1 - 1 EVCALC **/              | 1
            /** BVCALC Line\\ 1\\.x\\-y / 3 * 3 EVCALC **/            | 7
            /** BVCALC a / c EVCALC **/                               | ``
            """)
    void calculates(String source, String result) {
        Calculation calculation = Scripts.on("C", source).calculation();
        assertThat(calculation.evaluate(name -> VALUES.getOrDefault(name, List.of())))
                .isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event.value = 1;",
                "AFSimple_Calculate('SUM', ['a']); if (event.value == 0) event.value = '';",
                "AFSimple_Calculate('SUM', names)",
                "/** BVCALC (a + b EVCALC **/",
                "/** BVCALC a b EVCALC **/",
                "/** BVCALC max(a) EVCALC **/"
            })
    void reportsAnyOtherScriptAsNotRun(String source) {
        assertThat(Scripts.on("C", source).calculation()).isNull();
        assertThat(Scripts.on("C", source).notRun()).containsExactly("calculate");
    }

    @Test
    void takesCommentsForNoScript() {
        assertThat(Scripts.on("F", "// nothing\r/* yet */;").notRun()).isEmpty();
    }

    @Test
    void survivesDeepNesting() {
        String source = "BVCALC " + "(".repeat(50_000) + "2" + ")".repeat(50_000) + " EVCALC";
        assertThat(Scripts.on("C", source).calculation().evaluate(name -> List.of()))
                .isEqualTo("2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 02134              | 02134      | 02134
            1 | 02134 1001         | 021341001  | 02134-1001
            2 | +1 (617) 555.0100  | 6175550100 | (617) 555-0100
            2 | 555-0100           | 5550100    | 555-0100
            3 | 123-45-6789        | 123456789  | 123-45-6789
            """)
    void storesTheDigitsOfASpecialFormat(int kind, String typed, String raw, String shown) {
        FieldScripts field = Scripts.on("F", "AFSpecial_Format(" + kind + ");");
        assertThat(field.accept(typed)).isEqualTo(raw);
        assertThat(field.show(raw).text()).isEqualTo(shown);
        assertThatThrownBy(() -> field.accept(typed + "1")).hasMessageContaining("digits");
    }

    @Test
    void fillsAnArbitraryMask() {
        FieldScripts field = Scripts.on("K", "AFSpecial_KeystrokeEx(\"AA-99 O\");");
        assertThat(field.accept("ab12c")).isEqualTo("ab-12 c");
        assertThat(field.accept("ab 12-3")).isEqualTo("ab-12 3");
        assertThat(field.allowsWhileTyping("ab1")).isTrue();
        assertThat(field.allowsWhileTyping("a1")).isFalse();
        assertThatThrownBy(() -> field.accept("ab12")).hasMessageContaining("AA-99 O");
    }

    @Test
    void totalsAFormInItsCalculationOrderAndKeepsRawValues() {
        String money = script("F", "AFNumber_Format(2, 0, 0, 0, '$', true)");
        TestForm form = new TestForm()
                .field("/FT/Tx/T(gross)/AA<<" + money + script("C", "/* BVCALC net * 1.2 EVCALC */") + ">>")
                .field("/FT/Tx/T(net)/AA<<" + money + script("C", "AFSimple_Calculate('SUM', ['a', 'b'])") + ">>")
                .field("/FT/Tx/T(a)/AA<<" + money + ">>")
                .field("/FT/Tx/T(b)/V(500)")
                .form("/CO[6 0 R 5 0 R]");
        try (Pdf pdf = form.open()) {
            pdf.form().set("a", "$1,000.50");
            assertThat(pdf.form().get("a").text()).isEqualTo("1000.50");
            assertThat(pdf.form().get("net").text()).isEqualTo("1500.5");
            assertThat(pdf.form().get("gross").text()).isEqualTo("1800.6");
        }
    }
}
