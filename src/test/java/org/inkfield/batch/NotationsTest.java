package org.inkfield.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestWorkbook.number;
import static org.inkfield.testing.TestWorkbook.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.Pdf;
import org.inkfield.geometry.PageSize;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationsTest {
    private final Workshop shop;

    NotationsTest(@TempDir Path folder) {
        shop = new Workshop(folder);
    }

    private Job job(String language, String tag, String rows) {
        String template = "---\nlanguage: " + language + "\n---\n{{n}} {{" + tag + "}}";
        return shop.job(shop.write("t.md", template.getBytes(UTF_8)), rows);
    }

    /** Returns what the row named "a" shows after its name, or the code of its refusal. */
    private String first(Job job) throws IOException {
        shop.run(job.withNamePattern("{n}"));
        Path file = shop.out.resolve("a.pdf");
        return Files.exists(file)
                ? new Drawn(Files.readAllBytes(file)).text().substring(1).strip()
                : shop.badRows.get(0).cause().code();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " | ",
            value = {
                "de | ; | 1,799 | 2 | 1.799",
                "de | ; | 1.799 | 2 | template.ambiguous-number",
                "de | ; | 1.799 | 12,50 | 1799",
                "de | ; | -1.799 | 1.000.000 | -1799",
                "de | ; | 1,799 | 12.50 | 1799",
                "de | : | 1.799 | 12.50 | 1.799",
                "de | : | 1,799 | 2 | template.ambiguous-number",
                "en | ; | 1,799 | 2 | template.ambiguous-number",
                "en | : | 1.799 | 2 | 1.799",
                "en | : | 1.200 | 12,50 | 1200",
                "en | : | 1,200 | 1,234.50 | 1200",
                "en | : | 1,200 | 1,300 | template.ambiguous-number"
            })
    void theRestOfAColumnSettlesANumber(String language, String separator, String value, String other, String shown)
            throws IOException {
        String rows = ("n:v\na:" + value + "\nb:" + other + "\n").replace(":", separator.replace(':', '\t'));

        assertThat(first(job(language, "v: plain", rows))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "25/12/2026, 1/1/2026, 'April 3, 2026'",
        "12/25/2026, 1/1/2026, 'March 4, 2026'",
        "25/12/2026, 12/25/2026, template.ambiguous-date",
        "2026-12-25, 25.12.2026, template.ambiguous-date"
    })
    void theRestOfAColumnSettlesADate(String second, String third, String shown) throws IOException {
        String rows = "n,v\na,03/04/2026\nb," + second + "\nc," + third + "\n";

        assertThat(first(job("en", "v: date long", rows))).isEqualTo(shown);
    }

    @Test
    void aWorkbooksStoredNumbersProveNothingAboutItsTexts() throws IOException {
        byte[] book = new TestWorkbook()
                .sheet(
                        "S",
                        text("n") + text("v"),
                        text("a") + text("1.200"),
                        text("b") + number("1.799", 0),
                        text("c") + number("2.5", 0),
                        text("d") + text("2,5"))
                .bytes();

        assertThat(first(job("de", "v: plain", "").withRows(shop.write("r.xlsx", book))))
                .isEqualTo("1200");
        assertThat(new Drawn(Files.readAllBytes(shop.out.resolve("b.pdf"))).text())
                .contains("1.799");
    }

    @Test
    void aLayoutFollowsItsColumnsToo() throws IOException {
        Path paper = shop.folder.resolve("paper.pdf");
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(new PageSize(300, 200));
            pdf.save(paper);
        }
        String layout = "{'version': 1, 'spots': [{'text': '{{n}} {{v: plain}}', 'at': [20, 100]}]}";
        Job job = shop.job(paper, "n,v\na,1.799\nb,1.5\n").withLayout(shop.write("l.json", layout.getBytes(UTF_8)));

        assertThat(first(job)).isEqualTo("1.799");
    }

    @Test
    void aColumnWinsOverSyntaxInAnyCase() throws IOException {
        assertThat(first(job("en", "# of items", "n,# Of Items\na,7\n"))).isEqualTo("7");
    }
}
