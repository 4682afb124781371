package org.inkfield.compose.template;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.inkfield.compose.Markdown;
import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
    private static final String INVOICE = """
            ---
            title: Total {{net}}
            let rate: 0.19 # since 2007
            let amount: count * price
            let net: sum(items, amount)
            let unit: "EUR"
            ---
            {{#items}}{{amount}} of {{net}}; {{/items}}{{#rate}}{{rate: percent}}{{/rate}} is {{= net * rate: currency unit}}
            """;

    @Test
    void aNameIsWorkedOutWhereItIsUsed() {
        var items = List.of(Map.of("count", 2, "price", 30), Map.of("count", 1, "price", 40));

        assertThat(Filled.outline(INVOICE, Map.of("items", items, "rate", 5)))
                .endsWith("60 of 100; 40 of 100; 19% is €19.00");
    }

    @Test
    void onlyTheColumnsBehindItAreAskedFor() {
        assertThat(Markdown.parse(INVOICE).placeholders()).containsExactly("items", "count", "price");
    }

    @Test
    void aTemplateNeedsNoColumns() {
        assertThat(Filled.outline("---\nlet 社名: \"A: #1\"\n---\n{{社名}}", Map.of()))
                .isEqualTo("A: #1");
    }

    @Test
    void itsOwnLineReadsTheColumn() {
        String template = "---\nlet rebate: default(rebate, 5)\n---\n{{rebate}}";

        assertThat(Filled.outline(template, Map.of())).isEqualTo("5");
        assertThat(Filled.outline(template, Map.of("rebate", 7))).isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "let a: 2 | template.bad-definition",
                "let later: 2 | template.bad-definition",
                "let b-c: 2 | template.bad-definition",
                "let b: 0,19 | template.malformed-expression",
                "let b: 2: percent | template.malformed-expression",
                "let b: | template.malformed-expression"
            })
    void aFaultNamesItsLine(String line, String code) {
        PdfException refusal = Filled.refusal("---\nlet a: if(later, 1, 0)\n" + line + "\n---\nText", Map.of());

        assertThat(refusal.code()).isEqualTo(code);
        assertThat(refusal).hasMessageContaining("line 3");
    }

    @Test
    void namesCannotDoubleAnExpressionForEver() {
        var template = new StringBuilder("---\nlet a0: 1\n");
        for (int i = 0; i < 60; i++) {
            template.append("let a" + (i + 1) + ": a" + i + " + a" + i + "\n");
        }

        assertThat(Filled.refusal(template + "---\n{{a60}}", Map.of()).code())
                .isEqualTo("template.expression-too-long");
    }
}
