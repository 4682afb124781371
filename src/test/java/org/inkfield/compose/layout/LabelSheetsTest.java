package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compose.layout.LaidOut.lines;
import static org.inkfield.compose.layout.LaidOut.smallPages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Flow;
import org.inkfield.compose.Labels;
import org.inkfield.compose.Markdown;
import org.inkfield.geometry.PageSize;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelSheetsTest {
    private static final Offset<Double> NEAR = within(0.05);
    private static final String GRID = """
            ---
            page-size: 300 x 200
            labels: 2 x 2
            label-size: 100 x 50
            label-pitch: 120 x 60
            label-padding: 5
            first-label: 2
            ---
            """;

    @TempDir
    Path folder;

    @Test
    void fillsTheGridAlongItsRowsFromTheFirstFreeLabel() {
        LaidOut document = LaidOut.of(Markdown.parse(GRID + String.join("\n\n\\nextlabel\n\n", "a", "b", "", "c", "d"))
                .flow());

        assertThat(document.pages()).containsExactly("a b c", "d");
        assertThat(document.left("a")).isCloseTo(40 + 120 + 5, NEAR);
        assertThat(document.left("b")).isCloseTo(40 + 5, NEAR);
        assertThat(document.baseline("a") - document.baseline("b")).isCloseTo(60, NEAR);
    }

    @Test
    void theLibrarysGridIsThatOfMarkdown() {
        Labels grid = Labels.grid(2, 2).size(100, 50).gaps(20, 10).padding(5).startAt(2);
        LaidOut built = LaidOut.of(new Flow()
                .pageSize(new PageSize(300, 200))
                .labels(grid.outlined())
                .paragraph("a")
                .pageBreak()
                .paragraph("b"));
        LaidOut written =
                LaidOut.of(Markdown.parse(GRID + "a\n\n\\nextlabel\n\nb").flow());

        for (String word : List.of("a", "b")) {
            assertThat(built.left(word)).isCloseTo(written.left(word), NEAR);
            assertThat(built.baseline(word)).isCloseTo(written.baseline(word), NEAR);
        }
    }

    @Test
    void makesALabelForEachItemOfASection() {
        Markdown template = Markdown.parse(GRID + "{{#people}}\n{{name}}\n{{town}}\n\n\\nextlabel\n{{/people}}");
        List<Map<String, String>> people = List.of(Map.of("name", "a", "town", "x"), Map.of("name", "b", "town", "y"));

        assertThat(LaidOut.of(template.fill(Map.of("people", people))).pages()).containsExactly("a x b y");
    }

    @Test
    void goesOnWithASheetOfTheSameGridOnly() {
        Labels grid = Labels.grid(2, 1);

        assertThat(LaidOut.of(
                                smallPages().labels(grid).paragraph("a"),
                                smallPages().labels(grid).paragraph("b"),
                                smallPages().labels(grid).paragraph("c"),
                                smallPages().labels(Labels.grid(3, 1)).paragraph("d"))
                        .pages())
                .containsExactly("a b", "c", "d");
    }

    @Test
    void gathersTheRowsOfABatchAndNamesEachThatOverflows() throws IOException {
        Path template = Files.writeString(folder.resolve("labels.md"), GRID + "{{name}}");
        List<String> names = List.of("a", lines("b", 5), "\uDBFF\uDFF0", "c", "d", lines("e", 4), "f", "g", "h");
        List<Warning> told = new ArrayList<>();
        try (Batch batch = Batch.open(
                Job.of(template).withMergedFile(folder.resolve("all.pdf")),
                Options.defaults().withWarningListener(told::add),
                names.stream().map(name -> Map.of("name", name)).toList())) {
            batch.newRun()
                    .onBadRow(row -> assertThat(row.number()).isEqualTo(3))
                    .execute();
        }

        try (Pdf pdf = Pdf.open(folder.resolve("all.pdf"))) {
            assertThat(LaidOut.on(pdf).pages()).containsExactly("a b1 b2 c b3", "e1 d e2 e3 f g", "h");
        }
        assertThat(told)
                .allMatch(warning -> warning.code().equals("compose.label-overflow"))
                .extracting(warning -> warning.location().find(Place.Kind.ROW).orElseThrow())
                .containsExactly("2", "6");
    }

    @ParameterizedTest
    @CsvSource({"2 x 2, 4 x 2, line 3", "2 x 2, many, line 3", "120 x 60, 90 x 60, line 5", "label: 2, label: 5, line 7"
    })
    void refusesABadGridWithItsLine(String good, String bad, String line) {
        assertThatThrownBy(() ->
                        LaidOut.of(Markdown.parse(GRID.replace(good, bad) + "a").flow()))
                .hasMessageContaining(line);
    }
}
