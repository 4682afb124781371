package org.inkfield.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GroupsTest {
    private static final String INVOICE = """
            Order {{order}} for {{customer}}

            {{#rows}}
            - {{item_name}} {{= price * 2: plain}}
            {{/rows}}
            """;

    private final Workshop shop;

    GroupsTest(@TempDir Path folder) {
        shop = new Workshop(folder);
    }

    private Job job(String template, String rows) {
        return shop.job(shop.write("t.md", template.getBytes(UTF_8)), rows).withNamePattern("{order}");
    }

    private String text(String file) throws IOException {
        return new Drawn(Files.readAllBytes(shop.out.resolve(file))).text().replaceAll("[•\\s]+", " ");
    }

    private PdfException refusal(Job job) {
        return catchThrowableOfType(PdfException.class, () -> shop.run(job));
    }

    @Test
    void rowsOfAGroupNeedNotBeAdjacent() throws IOException {
        shop.run(job(INVOICE, "Order;Customer;Item name;Price\nA;Ada;Tea;1,5\nB;Bo;Jam;2\nA;;Ham;3\n")
                .withGroupBy("order"));

        assertThat(shop.files()).containsExactly("A.pdf", "B.pdf");
        assertThat(text("A.pdf")).isEqualTo("Order A for Ada Tea 3 Ham 6");
        assertThat(shop.warnings).isEmpty();
    }

    @Test
    void aBadValueNamesItsOwnRowAndSpoilsOnlyItsGroup() throws IOException {
        shop.run(job(INVOICE, "order;customer;item_name;Price\nA;Ada;Tea;1\nB;Bo;Jam;2\nA;Ada;Ham;1.234\n;Cy;Egg;1\n")
                .withGroupBy("order"));

        assertThat(shop.files()).containsExactly("B.pdf");
        assertThat(shop.badRows)
                .map(row -> row.cause().code())
                .containsExactly("template.ambiguous-number", "rows.no-group");
        assertThat(shop.badRows.get(0).cause().place())
                .matches(".*rows.csv, row 3 \\(line 4\\), column \"Price\", .*t.md, line 4");
        assertThat(shop.badRows.get(1).cause().place()).endsWith("row 4 (line 5)");
    }

    @Test
    void warnsWhereAGroupDisagreesAboutWhatItShowsOnce() {
        shop.run(job(INVOICE, "order,customer,item_name,price\nA,Ada,Tea,1\nA,Eve,Ham,2\n")
                .withGroupBy("order"));

        assertThat(shop.warnings).map(Warning::code).containsExactly("template.group-differs");
    }

    @Test
    void refusesBeforeAnyRowIsFilled() {
        String rows = "order,customer,item_name,price\nA,Ada,Tea,1\n";

        assertThat(refusal(job(INVOICE, rows)).code()).isEqualTo("batch.not-grouped");
        assertThat(refusal(job(INVOICE, rows).withGroupBy("nr")).code()).isEqualTo("batch.unknown-group-column");
        assertThat(refusal(job(INVOICE, rows + "A,Ada,Ham,1,5\n").withGroupBy("order"))
                        .code())
                .isEqualTo("rows.group-unknown");
        assertThat(refusal(shop.job("name\na\n").withGroupBy("name")).code()).isEqualTo("batch.group-without-markdown");
        assertThat(refusal(job("{{order}}\n\n{{#price}}\nx", rows)).place()).endsWith("t.md, line 3");
        assertThat(refusal(job(INVOICE.replace("price", "prize"), rows).withGroupBy("order"))
                        .place())
                .endsWith("t.md, line 4");
        assertThat(shop.out).doesNotExist();
    }

    @Test
    void nestedJsonFeedsSectionsAndKeepsEveryDigit() throws IOException {
        String template = "{{order}} {{#to}}{{name}}{{/to}} {{#items}}{{= p + 1: plain}} {{/items}}";
        shop.run(job(template, """
                {"order": "A", "to": {"name": "Ada"}, "items": [{"p": 9007199254740993.01}, {"p": 1e2}]}
                {"order": "B", "items": [{"p": 1}, {}]}
                """));

        assertThat(text("A.pdf")).isEqualTo("A Ada 9007199254740994.01 101");
        assertThat(shop.badRows).map(BadRow::column).containsExactly("items[2]");
        assertThat(shop.warnings).isEmpty();
    }

    @Test
    void aWorkbooksCellGivesItsTrueValue() throws IOException {
        byte[] book = TestWorkbook.ods("""
                <table:table table:name="s"><table:table-row>
                <table:table-cell office:value-type="string"><text:p>order</text:p></table:table-cell></table:table-row>
                <table:table-row><table:table-cell office:value-type="float" office:value="1234.4"><text:p>1,234</text:p>
                </table:table-cell></table:table-row></table:table>""");
        shop.run(job("{{order}} {{order: plain}}", "")
                .withRows(shop.write("rows.ods", book))
                .withNamePattern("a"));

        assertThat(text("a.pdf")).isEqualTo("1,234 1234.4");
    }

    @Test
    void anOlderTemplateKeepsItsColumns() throws IOException {
        shop.run(job(
                "{{order}}\n{{# of items}}\n{{Price: net}} {{Due: date}}",
                "order,# of items,price_net,Due: date\nA,2,3,soon\n"));

        assertThat(text("A.pdf")).isEqualTo("A 2 3 soon");
        assertThat(shop.warnings).isEmpty();
    }

    @Test
    void aSectionWithoutAColumnIsAWarning() {
        shop.run(job("{{order}} {{#compny}}x{{/compny}}", "order\nA\n"));

        assertThat(shop.warnings).map(Warning::code).containsExactly("template.section-without-column");
    }

    @Test
    void objectsAreGroupedTooAndNoneBorrowsAValue() throws IOException {
        String template = "{{order}}{{#rows}} [{{note}}]{{/rows}}";
        String rows = "{\"order\": \"A\", \"note\": \"x\"}\n{\"order\": \"A\"}\n";
        shop.run(job(template, rows).withGroupBy("order"));

        assertThat(text("A.pdf")).isEqualTo("A [x] []");
        assertThat(shop.warnings).isEmpty();

        shop.run(job(template, rows));
        assertThat(shop.warnings).map(Warning::code).containsExactly("template.section-without-column");
    }

    @Test
    void aSavedJobKeepsItsGrouping() {
        Path file = shop.folder.resolve("job.json");
        job(INVOICE, "").withGroupBy("order").save(file);

        assertThat(Job.read(file).groupBy()).isEqualTo("order");
    }
}
