package org.inkfield.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.compatibility.ReleasedFiles.named;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.inkfield.Layout;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.TextReader;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.batch.Job;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.field.Choice;
import org.inkfield.field.Field;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldValue;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.reading.CharacterTable;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

/** What the library and the command of release 1.0.0 stored is read as it was meant. */
class StoredFilesTest {
    private static final int TILE = 20;

    @Test
    void aFilledFormHasItsValues() {
        try (Pdf pdf = Pdf.open(named("filled.pdf"), Options.defaults().withStrict(true))) {
            assertThat(pdf.form().values())
                    .isEqualTo(Map.of(
                            "name", FieldValue.of("Zoë 李 سارة"),
                            "notes", FieldValue.of("one\ntwo"),
                            "code", FieldValue.of("AB123"),
                            "born", FieldValue.of("24/12/1990"),
                            "rent", FieldValue.of("1200.5"),
                            "agree", FieldValue.of(true),
                            "size", FieldValue.of("L"),
                            "state", FieldValue.of("NY"),
                            "pets", FieldValue.of(List.of("Cat", "Eel"))));
            assertThat(pdf.warnings()).isEmpty();
        }
    }

    @Test
    void aFilledFormHasItsDesignAndIsFilledFurther() {
        try (Pdf pdf = Pdf.open(named("filled.pdf"))) {
            assertThat(pdf.form().fields())
                    .extracting(field -> pdf.design().get(field.name()))
                    .extracting(design -> design.name() + " " + design.type())
                    .containsExactly(
                            "name TEXT",
                            "notes MULTILINE",
                            "code COMB",
                            "born DATE",
                            "rent NUMBER",
                            "agree CHECK_BOX",
                            "size RADIO",
                            "state COMBO_BOX",
                            "pets LIST_BOX",
                            "signed SIGNATURE");
            assertThat(pdf.form().field("name"))
                    .extracting(Field::label, Field::isRequired, Field::placements)
                    .containsExactly("Full name", true, List.of(new Placement(1, new Box(40, 510, 200, 45))));
            assertThat(pdf.design().get("code").maxLength()).isEqualTo(5);
            assertThat(pdf.design().get("born").datePattern()).isEqualTo("dd/mm/yyyy");
            assertThat(pdf.design().get("rent"))
                    .extracting(FieldDesign::decimals, FieldDesign::defaultValue)
                    .containsExactly(2, "1");
            assertThat(pdf.form().field("state").options())
                    .containsExactly(new Choice("NV", "Nevada"), new Choice("NY", "New York"));

            pdf.form().set("name", "Иван 李").flatten();

            assertThat(Drawn.of(pdf).text()).contains("Иван", "李", "1,200.50", "New York");
        }
    }

    @Test
    void placedItemsCanBeEditedAgain() throws IOException {
        assertThat(PlacedItems.read(TestPdf.open(Files.readAllBytes(named("items.pdf")))))
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Math.abs(one - other) < 0.001, Double.class)
                .isEqualTo(ReleasedFiles.items());
    }

    @Test
    void aJobHasItsSettings() {
        Job job = Job.read(named("job.json"));

        assertThat(job.template()).isEqualTo(named("forms/flat.pdf"));
        assertThat(job.layout()).contains(named("layout.json"));
        assertThat(job.rows()).contains(named("people.xlsx"));
        assertThat(job.sheet()).isEqualTo("Année 2");
        assertThat(job.encoding()).contains(Charset.forName("windows-1252"));
        assertThat(job.separator()).isEqualTo(";");
        assertThat(job.columns()).isEqualTo(Map.of("Фамилия", "surname", "Notes", ""));
        assertThat(job.output()).contains(named("filled"));
        assertThat(job.isMerged()).isFalse();
        assertThat(job.namePattern()).isEqualTo("{surname}-{###}.pdf");
        assertThat(job.fonts()).isEqualTo(List.of(named("fonts/a.ttf"), named("b.otf")));
        assertThat(job.language()).isEqualTo("zh-Hant");
        assertThat(List.of("FLATTEN", "SHRINK", "REWRITE", "IGNORE_READ_ONLY", "BREAK_SIGNATURES"))
                .allMatch(flag -> job.has(Job.Flag.valueOf(flag)));
    }

    @Test
    void aMergingJobHasItsFileAndNoFlags() {
        Job job = Job.read(named("merging-job.json"));

        assertThat(job.template()).isEqualTo(named("filled.pdf"));
        assertThat(job.output()).contains(named("all.pdf"));
        assertThat(job.isMerged()).isTrue();
        assertThat(Job.Flag.values()).noneMatch(job::has);
    }

    @Test
    void aCharacterTableHasItsTexts() {
        CharacterTable table = TextReader.readCharacters(named("characters.json"));

        assertThat(table.fonts())
                .extracting(font -> tuple(font, table.codes(font)))
                .containsExactlyInAnyOrder(
                        tuple("ABCDEF+Garamond", Map.of(3, "é", 31, "ffi")),
                        tuple("Unnamed-7", Map.of(65, "", 66, "李")));
    }

    @Test
    void aLayoutFillsAsItDidInTheRelease() throws IOException {
        var released = new Drawn(Files.readAllBytes(named("layout-filled.pdf")));
        Drawn today = filledByLayout();

        assertThat(SpotLayout.read(named("layout.json")).label("surname")).isEqualTo("Family name");
        assertThat(today.words()).isNotEmpty().zipSatisfy(released.words(), (word, expected) -> {
            assertThat(word.text()).isEqualTo(expected.text());
            assertThat(word.font())
                    .endsWith(expected.font().substring(expected.font().indexOf('+')));
            assertThat(new double[] {word.page(), word.x(), word.y(), word.size()})
                    .containsExactly(
                            new double[] {expected.page(), expected.x(), expected.y(), expected.size()}, within(0.1));
        });
        for (int page = 1; page <= 2; page++) {
            assertThat(tileColors(today.picture(page)))
                    .containsExactly(tileColors(released.picture(page)), within(4.0));
        }
    }

    private static Drawn filledByLayout() {
        try (Pdf pdf = Pdf.create()) {
            pdf.pages().add(PageSize.A5);
            pdf.pages().add(PageSize.A5);
            Map<String, FieldValue> values = Map.of(
                    "surname", FieldValue.of("Lee"),
                    "address", FieldValue.of("1 Long Lane Leeds"),
                    "reference", FieldValue.of("1234"),
                    "resident", FieldValue.of(true),
                    "size", FieldValue.of("L"),
                    "photo", FieldValue.of("quarters.png"));
            Layout.read(named("layout.json")).fill(pdf, new TreeMap<>(values));
            return Drawn.of(pdf);
        }
    }

    /** Returns the mean blue, green and red of each tile, which show marks, pictures and colours but not fine outlines. */
    private static double[] tileColors(BufferedImage page) {
        int columns = page.getWidth() / TILE;
        return IntStream.range(0, columns * (page.getHeight() / TILE))
                .mapToObj(tile -> page.getRGB(tile % columns * TILE, tile / columns * TILE, TILE, TILE, null, 0, TILE))
                .flatMapToDouble(pixels -> IntStream.of(0, 8, 16)
                        .mapToDouble(shift -> IntStream.of(pixels)
                                .map(rgb -> rgb >> shift & 0xFF)
                                .average()
                                .orElseThrow()))
                .toArray();
    }
}
