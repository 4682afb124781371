package org.inkfield.compose.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.template.Filled.outline;
import static org.inkfield.compose.template.Filled.refusal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.compose.Markdown;
import org.inkfield.problem.Warning;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Scanned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
    private static final Map<String, ?> DATA = Map.of(
            "unit price",
            "0.1",
            "数量",
            3,
            "blank",
            "",
            "zero",
            "0",
            "code",
            "jpy",
            "due",
            LocalDate.of(2026, 3, 4),
            "none",
            List.of(),
            "amounts",
            List.of("1.5", "-2", "7"),
            "items",
            List.of(Map.of("n", 1, "price", "0.335"), Map.of("n", 1, "price", "0.335"), Map.of("n", 2, "price", "5")));

    private static String shown(String language, String tag, Object value) {
        String text = outline("---\nlanguage: " + language + "\n---\n{{" + tag + "}}", Map.of("v", value));
        return text.replaceAll("\\p{Cf}", "").replaceAll("\\p{Zs}", " ");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "0.1 + 0.2 => 0.3",
                "[unit price] * 数量 => 0.3",
                "2 + 3 * -(4 - 5) => 5",
                "10 - 2 - 3 => 5",
                "1 / 3 => 0.333333",
                "round(0.025 / 3 * 3, 2) => 0.03",
                "round(-2.5) => -3",
                "round(1250, -2) => 1,300",
                "9007199254740993 + 0.01: plain => 9007199254740993.01",
                "sum(items, n * price): currency EUR => €10.67",
                "sum(items, round(n * price, 2)): currency EUR => €10.68",
                "sum(amounts) + sum(none) + count(blank) => 6.5",
                "count(items, price < 1) => 2",
                "min(amounts) + max(items, price) + max(数量, 4, 1) + min(数量, 9) + abs(-1) => 11",
                "if(zero = 0, 'none', 1 / zero) => none",
                "if(not blank and code != \"eur\" or absent, 1, 2) => 1",
                "default(blank, 2) + default(absent, 3) => 5",
                "adddays(due, 30): date d.M.y => 3.4.2026",
                "if(due < '2026-12-01', 1, 2) => 1",
                "1234.5: currency code => ¥1,235",
                "-0.001: currency EUR => €0.00",
                "1.005: number 2 => 1.01",
                "0.075: percent => 7.5%",
                "1234.5: number 2 lang=de => 1.234,50"
            })
    void calculatesExactly(String expression, String expected) {
        assertThat(outline("{{= " + expression + "}}", DATA)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ; ",
            value = {
                "de ; currency EUR ; 1234.5 ; 1.234,50 €",
                "fr ; currency EUR ; 1234.5 ; 1 234,50 €",
                "hi ; currency INR ; 1234567 ; ₹12,34,567.00",
                "hi-u-nu-deva ; number ; 1234 ; १,२३४",
                "ar-EG ; number 2 ; 1234.5 ; ١٬٢٣٤٫٥٠",
                "en ; currency KWD ; 1.5 ; KWD 1.500",
                "en ; currency EUR 4 ; 1.5 ; €1.5000",
                "de ; date long ; 2026-03-04 ; 4. März 2026",
                "fa ; date long ; 2026-03-04 ; ۱۳ اسفند ۱۴۰۴",
                "th ; date long ; 2026-03-04 ; 4 มีนาคม 2569",
                "ja-u-ca-japanese ; date long ; 2026-03-04 ; 令和8年3月4日",
                "de ; date dd.MM.yyyy HH:mm ; 2026-03-04T23:30:00-05:00 ; 04.03.2026 23:30",
                "de ; date d.M. HH:mm ; 3/25/2026 12:05 AM ; 25.3. 00:05",
                "de ; time ; 2:30 pm ; 14:30",
                "de ; time ; 9:05 ; 09:05",
                "en ; date long ; 1500-03-04 ; March 4, 1500",
                "en ; date long ; 4.3.2026 ; March 4, 2026",
                "en ; date long ; 25/12/2026 ; December 25, 2026",
                "en ; date long ; 12/25/2026 ; December 25, 2026",
                "en ; plain ; 1.234,5 ; 1234.5",
                "en ; plain ; 12,34,567.5 ; 1234567.5",
                "en ; plain ; 1 234,50 ; 1234.5",
                "en ; plain ; 0,125 ; 0.125",
                "en ; plain ; ١٢٣٫٤٥٦ ; 123.456",
                "en ; plain ; 19 % ; 0.19",
                "en ; plain ; 1e3 ; 1000"
            })
    void followsTheLanguage(String language, String format, String value, String expected) {
        assertThat(shown(language, "v: " + format, value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ; ",
            value = {
                "v: number ; 1,234 ; template.ambiguous-number",
                "v: number ; 12 EUR ; template.not-a-number",
                "v: number ; 1,23,4 ; template.not-a-number",
                "v: number ; 1.2.3 ; template.not-a-number",
                "v: number ; 1e999999999 ; template.not-a-number",
                "= v + 1 ; '' ; template.empty-number",
                "= 1 / v ; 0.0 ; template.division-by-zero",
                "= v * v * v ; 1e99 ; template.number-too-long",
                "= sum(v) ; 3 ; template.not-a-list",
                "= sum(w) ; 3 ; markdown.missing-value",
                "= max(v) ; '' ; template.no-items",
                "= round(1, v) ; 1.5 ; template.not-whole",
                "= 1: currency v ; Euro ; template.unknown-currency",
                "v: date ; 03/04/2026 ; template.ambiguous-date",
                "v: date ; 2026-02-30 ; template.not-a-date",
                "v: date ; 4.3.26 ; template.not-a-date",
                "v: date ; ۱۴۰۴/۱۲/۱۳ ; template.other-calendar",
                "= adddays(v, 1) ; 25/3/2569 ; template.other-calendar",
                "v: time ; 14:30 PM ; template.not-a-date",
                "v: date ; 14:30 ; template.not-a-date",
                "v: time ; 2026-03-04 ; template.no-time",
                "v: date dd.mm.yyyy ; 2026-03-04 ; template.bad-date-pattern",
                "v: date YYYY ; 2026-03-04 ; template.bad-date-pattern",
                "v: currency ; 1 ; template.unknown-format",
                "v: currency EUX ; 1 ; template.unknown-currency",
                "= total(v) ; 1 ; template.unknown-function",
                "= sum(v * 2) ; 1 ; template.wrong-arguments",
                "= v 2 ; 1 ; template.malformed-expression"
            })
    void refusesWhatItWouldHaveToGuess(String tag, String value, String code) {
        assertThat(refusal("{{" + tag + "}}", Map.of("v", value)).code()).isEqualTo(code);
    }

    @Test
    void anySpacePartsTheWordsOfATag() {
        String template = "{{v_:_number_2}} {{=_v_*_2_:_currency_EUR}}".replace('_', '\u00A0');

        assertThat(outline(template, Map.of("v", 3))).isEqualTo("3.00 €6.00");
    }

    @Test
    void theOtherItemsSettleAnAmbiguousNumber() {
        Map<String, ?> values = Map.of("items", List.of(Map.of("p", "1.200"), Map.of("p", "34,50")));

        assertThat(outline("{{= sum(items, p): plain}} {{#items}}{{p}};{{/items}}", values))
                .isEqualTo("1234.5 1.200;34,50;");
    }

    @Test
    void anItemBorrowsNoMemberForAnObjectOfItsOwn() {
        String template = "{{#items}}{{= default(to.city, '-')}};{{/items}}";
        List<?> items = List.of(Map.of("to", Map.of("zip", 1)), Map.of("to", ""), Map.of("n", 1));

        assertThat(outline(template, Map.of("to", Map.of("city", "Rome"), "items", items)))
                .isEqualTo("-;-;Rome;");
    }

    @ParameterizedTest
    @CsvSource({"de, = 1.5, 1", "en, = 1.5, 0", "de, = 1.5: number lang=de, 0", "de, = 1.5: plain, 0"})
    void aLanguageThatComesAfterTheFillingIsAWarning(String language, String tag, int count) {
        List<Warning> warnings = new ArrayList<>();
        try (Pdf pdf = Pdf.create(Options.defaults().withLanguage(language).withWarningListener(warnings::add))) {
            pdf.append(Markdown.parse("{{" + tag + "}}").flow());
        }

        assertThat(warnings).map(Warning::code).isEqualTo(Collections.nCopies(count, "template.language-too-late"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Invoice (copy)", "say \"hi\"", "a 'b'", "?a=1&amp;b=%20"})
    void aBarcodeKeepsAllOfItsContent(String content) {
        assertThat(Scanned.of(Drawn.ofMarkdown("![Code](qr:" + content + "){width=40mm}"))
                        .getText())
                .isEqualTo(content);
    }

    @Test
    void aRefusalNamesTheItem() {
        Map<String, ?> values = Map.of("orders", List.of(Map.of("items", List.of(Map.of("p", 1), Map.of("p", "n/a")))));

        assertThat(refusal("\n{{= sum(orders, sum(items, p))}}", values).place())
                .isEqualTo("line 2, column \"orders[1].items[2].p\"");
    }

    @Test
    void aTotalInsideItsListIsAddedUpOnceUnlessItDependsOnTheItem() {
        Map<String, ?> many = Map.of("a", Collections.nCopies(10_000, Map.of("p", 2)));

        assertThat(outline("{{#a}}{{#= p / sum(a, p) != 0.0001}}wrong{{/}}{{/a}}", many))
                .isEmpty();
        assertThat(outline("{{#amounts}}{{= sum(items, n) * .}};{{/amounts}}", DATA))
                .isEqualTo("6;-8;28;");
        Map<String, ?> rates = Map.of("items", DATA.get("items"), "rates", List.of(Map.of("r", 1), Map.of("r", 2)));
        assertThat(outline("{{#rates}}{{= sum(items, n * r)}};{{/rates}}", rates))
                .isEqualTo("4;8;");
    }

    @Test
    void aLanguageWithoutFormatsIsAWarning() {
        assertThat(Filled.content("---\nlanguage: tlh\n---\n{{= 1}} {{= 2}}", Map.of()).warnings)
                .map(Warning::code)
                .containsExactly("template.no-formats");
    }

    @Test
    void aCurrencysLatinCodeDoesNotTurnItsCellAround() {
        Drawn drawn = Drawn.ofMarkdown("---\nlanguage: fa\n---\n| مبلغ مبلغ مبلغ مبلغ مبلغ مبلغ |\n|-|\n"
                + "| {{= 1: currency SAR}} |\n| {{= 1: currency EUR}} |");

        assertThat(rightOf(drawn, "SAR")).isCloseTo(rightOf(drawn, "€"), within(20.0));
    }

    private static double rightOf(Drawn drawn, String part) {
        return drawn.words().stream()
                .filter(word -> word.text().contains(part))
                .findFirst()
                .orElseThrow()
                .right();
    }

    @Test
    void anAmountKeepsItsOrderFromRightToLeft() {
        Drawn drawn = Drawn.of(Markdown.parse("---\nlanguage: ar\n---\nالمجموع {{= 12.5: currency USD}}")
                .flow());

        // PDFBox gives a word's characters as they stand from left to right.
        assertThat(drawn.words()).anyMatch(word -> word.text().matches(".*US\\$.*12\\.50.*"));
    }
}
