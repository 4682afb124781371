package org.inkfield.compose.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.compose.template.Filled.outline;
import static org.inkfield.compose.template.Filled.refusal;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.Markdown;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Scanned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {
    private static final Map<String, ?> DATA = Map.of(
            "name", "Top",
            "yes", true,
            "no", false,
            "none", List.of(),
            "tags", List.of("x", "y"),
            "buyer", Map.of("name", "Ada", "city", Map.of("zip", "01067")),
            "items", List.of(Map.of("name", "A", "parts", List.of(1, 2)), Map.of("name", "B", "parts", List.of())));

    /** A semicolon stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '´',
            value = {
                "|h|i|;|-|-|;{{#items}};|{{@number}}|{{name}}|;{{/items}};|end|{{name}}| => [h|i, 1|A, 2|B, end|Top]",
                "|h|;|-|;{{#none}};|{{a}}|;{{/none}};{{^none}};|none|;{{/none}} => [h, none]",
                "||;|-|;{{#none}};|{{a}}|;{{/none}};;end => end",
                "{{#items}};1. {{name}};{{/items}} => [A, B]",
                "- first;{{#items}};- {{name}};{{/items}};- last => [first, A, B, last]",
                "{{#none}};- {{a}};{{/none}};{{^none}};Nothing;{{/none}} => Nothing",
                "{{#items}};- {{name}};{{/items}};Done => [A, B] / Done",
                "{{#items}};- {{name}};  {{#parts}};  - {{name}}{{.}};  {{/parts}};{{/items}} => [A / [A1, A2], B]",
                "{{#items}};# {{name}};text;{{/items}};{{^items}};none;{{/items}} => A / text / B / text",
                "{{#items}};{{name}};;{{/items}} => A / B",
                "{{#items}};{{name}};{{/items}} => A B",
                "{{#items}};{{name}};;{{^@last}};\\pagebreak;{{/@last}};{{/items}} => A / BREAK / B",
                "{{#yes}};|a|;|-|;|1|;{{/yes}};{{^yes}};|b|;|-|;|2|;{{/yes}} => [a, 1]",
                "{{#no}};Title;- x;{{/no}};- y => [y]",
                "a;{{#no}};b;{{/no}};c => a c",
                "a;{{#no}};b;{{/no}} => a",
                "{{#no}};b;{{/no}};;c => c",
                "> a;> {{#tags}};> {{.}};> {{/tags}} => > a x y",
                "{{#buyer}};{{name}} {{city.zip}} {{#city}}{{zip}}{{/city}};{{/buyer}} => Ada 01067 01067",
                "{{buyer.city.zip}} {{tags}} => 01067 x, y",
                "{{#tags}}*{{.}}*{{^@last}}+{{/@last}}{{/tags}}. => x+y.",
                "{{#= count(items) > 1}};many;{{/}} => many",
                "{{^absent}};none;{{/absent}} => none",
                "::: {lines};{{#tags}};- {{.}};{{/tags}};::: => xy",
                "{{#yes}};{{/yes}};end => end",
                "{{#tags}};```;code;```;{{/tags}} => code / code",
                "```;{{#tags}};``` => {{#tags}}"
            })
    void repeatsAndLeavesOut(String template, String expected) {
        assertThat(outline(template.replace(';', '\n'), DATA)).isEqualTo(expected);
        assertThat(outline(template.replace(";", "\r\n"), DATA)).isEqualTo(expected);
    }

    @Test
    void keepsTheLinesOfAnAddress() {
        assertThat(outline("{{name}}\\\n{{#no}}\nc/o\\\n{{/no}}\n{{#tags}}\n{{.}}\\\n{{/tags}}\n", DATA))
                .isEqualTo("Top\nx\ny");
    }

    @Test
    void repeatsTheLastLineOfAPanel() {
        assertThat(outline("::: {lines}\na\n{{#tags}}\n{{.}}\n{{/tags}}\n:::", DATA))
                .isEqualTo("a\nx\ny");
    }

    @Test
    void canShowItsOwnTags() {
        String template = "{{#items}}\n- {{@number}} {{= a * b: currency EUR}}\n{{/items}}";

        assertThat(outline(Markdown.parse(template).parsed().showingTags().blocks))
                .isEqualTo("[1 {{=…}}]");
    }

    @Test
    void valuesStayPlainText() {
        String value = "a | **b** {{name}}\n{{/items}}\n# c";

        assertThat(outline("|h|\n|-|\n{{#items}}\n|{{v}}|\n{{/items}}", Map.of("items", List.of(Map.of("v", value)))))
                .isEqualTo("[h, " + value + "]");
    }

    @ParameterizedTest
    @CsvSource({
        "'', false",
        "' ', false",
        "false, false",
        "FALSCH, false",
        "no, false",
        "Nein, false",
        "0, false",
        "'0,00', false",
        "TRUE, true",
        "x, true",
        "0.5, true",
        "Nordlicht, true"
    })
    void knowsWhichCellsAreFalse(String cell, boolean holds) {
        assertThat(outline("{{#v}}true{{/v}}{{^v}}false{{/v}}", Map.of("v", cell)))
                .isEqualTo(String.valueOf(holds));
    }

    @Test
    void aMissingKeyIsAWarningOnlyBesideOneSpeltAlmostTheSame() {
        String template = "x {{#items}}{{#discount}}a{{/discount}}{{#line2}}b{{/line2}}{{/items}}";

        assertThat(Filled.content(template, Map.of("items", List.of(Map.of("discuont", 5, "line1", "c")))).warnings)
                .map(Warning::code)
                .containsExactly("template.name-misspelt");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{= sum(items, price - default(rebat, 0))}}",
                "{{= count(items, rebat)}}",
                "{{#itemz}}{{price}}{{/itemz}} {{= sum(items, price - rebate)}}"
            })
    void soIsOneInAnExpressionOrBesideAListThatIsOnlyAddedUp(String template) {
        assertThat(Filled.content(template, Map.of("items", List.of(Map.of("price", 10, "rebate", 4)))).warnings)
                .map(Warning::code)
                .containsExactly("template.name-misspelt");
    }

    @Test
    void aWordThatItsSectionPrintsIsNoAnswer() {
        assertThat(outline("{{#country}}in {{country}}{{/country}}", Map.of("country", "NO")))
                .isEqualTo("in NO");
        assertThat(outline("{{#country}}in {{country}}{{/country}}", Map.of("country", "FALSE")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "---;title: t;---;a;;{{#items}};b => template.not-closed 6",
                "a;{{/items}} => template.not-opened 2",
                "{{#items}};{{#no}};{{/items}};{{/no}} => template.not-opened 3",
                "{{#no}};a;{{/no}};{{#no}};b;c {{= 1 +}};{{/no}} => template.malformed-expression 6",
                "---;language: de;title: {{name: curency}};--- => template.unknown-format 3",
                "|h|;|-|;{{#items}};|a|;;text;{{/items}} => template.section-cuts 3",
                "{{#yes}};|h|;|-|;|a|;{{/yes}};|b| => template.section-cuts 1",
                "*a;{{#no}};b*;{{/no}} => template.section-cuts 2",
                "a {{#yes}} b => template.not-closed 1",
                "{{#yes}};a;{{/yes}};{{#items}};{{name}};{{price}};{{/items}} => markdown.missing-value 6"
            })
    void aFaultNamesItsLine(String template, String expected) {
        PdfException fault = refusal(template.replace(';', '\n'), DATA);

        assertThat(fault.code() + " " + fault.location().find(Place.Kind.LINE).orElse(""))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#",
                "# of items",
                "#items",
                "/day",
                "= sum",
                "Price: net",
                "due: date long",
                "a.b",
                "@number",
                "."
            })
    void aColumnWithTheWholeTextWins(String name) {
        assertThat(outline("{{" + name + "}}\n\nx {{" + name + "}}", Map.of(name, "v")))
                .isEqualTo("v / x v");
    }

    @Test
    void theSettingsTakeSectionsAndFollowALaterLanguage() {
        String template = "---\ntitle: {{#yes}}{{= 1000: number}}{{/yes}}{{#no}}x{{/no}}\nlanguage: {{l}}\n---\n";

        assertThat(Filled.content(template, Map.of("yes", true, "no", false, "l", "de")).title)
                .isEqualTo("1.000");
    }

    @Test
    void repetitionIsBounded() {
        Map<String, ?> values = Map.of("a", Collections.nCopies(1000, "x"));

        assertThat(refusal("{{#a}}{{#a}}{{#a}}{{/a}}{{/a}}{{/a}}", values).code())
                .isEqualTo("template.too-many-repeats");
        assertThat(refusal("{{#a}}".repeat(51) + "{{/a}}".repeat(51), values).code())
                .isEqualTo("template.sections-too-deep");
    }

    @Test
    void listsTheNamesThatItReads() {
        assertThat(Markdown.parse("{{#items}}\n{{@number}} {{= a * b: currency unit}}\n{{/items}}\n{{due: date}}")
                        .placeholders())
                .containsExactly("items", "a", "b", "unit", "due");
    }

    @Test
    void aBarcodeTakesLinesSpacesAndValuesAsTheyAre() {
        String template =
                "---\npage-size: 60mm x 60mm\nlanguage: de\n---\n![Pay](qr:BCD{br}{br}{{name}}{br}EUR{{= a * 2: plain 2}} (x))";

        assertThat(Scanned.of(Drawn.of(Markdown.parse(template)
                                .fill(Map.of("name", "Jö) {br} &amp; %20 {{a}}", "a", "617.25"))))
                        .getText())
                .isEqualTo("BCD\n\nJö) {br} &amp; %20 {{a}}\nEUR1234.50 (x)");
        assertThat(refusal(template, Map.of("name", "a\nb", "a", 1)).code())
                .isEqualTo("template.line-break-in-barcode");
        assertThat(refusal("\n![](ean13:4006381333932)", Map.of()).place()).isEqualTo("line 2");
    }
}
