package org.inkfield.ui.batch.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestWorkbook.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.inkfield.geometry.Point;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestWorkbook;
import org.inkfield.ui.controls.Jobs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChoosingTest {
    private WizardFixture fixture;
    private Wizard wizard;

    @BeforeEach
    void open(@TempDir Path folder) {
        fixture = new WizardFixture(folder);
        wizard = fixture.wizard;
    }

    @Test
    void columnsAreMatchedByNameAndLabel() {
        fixture.withForm();
        assertThat(wizard.canGoTo(Wizard.Step.COLUMNS)).isFalse();
        fixture.withRows("NAME,first_name,Postcode\nLee,Ann,02134\n");
        assertThat(fixture.matches()).containsExactly("NAME>name", "first_name>f2", "Postcode>");
        assertThat(wizard.canGoTo(Wizard.Step.OUTPUT)).isTrue();
        assertThat(wizard.canGoTo(Wizard.Step.RUN)).isFalse();
    }

    @Test
    void aCorrectionTakesTheFieldFromTheColumnThatHadIt() {
        fixture.withForm().withRows("name,Family,zip\nLee,Li,1\n");
        fixture.assign("Family", "name");
        fixture.assign("zip", "");
        assertThat(fixture.matches()).containsExactly("name>", "Family>name", "zip>");
        wizard.launch.start();
        assertThat(fixture.value("form filled/form-1.pdf", "name")).isEqualTo("Li");
        assertThat(fixture.value("form filled/form-1.pdf", "zip")).isEmpty();
    }

    @Test
    void fieldsAreFoundByWordsAndOnThePage() {
        fixture.withForm();
        assertThat(wizard.matching.search("NAME first"))
                .extracting(Target::name)
                .containsExactly("f2");
        assertThat(wizard.matching.search("stn")).isEmpty();
        assertThat(wizard.matching.targetAt(1, new Point(150, 510)))
                .map(Target::name)
                .contains("zip");
        assertThat(wizard.matching.targetAt(1, new Point(150, 550))).isEmpty();
    }

    @Test
    void rowsThatFillNothingCannotBeRun() {
        fixture.withForm().withRows("a,b\n1,2\n");
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.COLUMNS);
        fixture.assign("b", "zip");
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.RUN);
        fixture.withRows("name,zip\n");
        assertThat(wizard.sources.rowsProblem().getValue()).contains("no rows");
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.FILES);
    }

    @Test
    void correctionsOutliveRowsThatLackTheirColumn() {
        fixture.withForm().withRows("name,Postcode\nLee,1\n");
        fixture.assign("Postcode", "zip");
        fixture.withRows("name\nLee\n");
        assertThat(wizard.sources.notes().getValue()).contains("set aside: Postcode");
        assertThat(fixture.job().columns()).isEmpty();
        fixture.withRows("postcode,name\n2,Kim\n");
        assertThat(fixture.matches()).containsExactly("postcode>zip", "name>name");
        fixture.assign("postcode", "first");
        assertThat(fixture.job().columns()).isEqualTo(Map.of("postcode", "f2"));
    }

    @Test
    void theEncodingIsAskedForOnlyWhereItIsAmbiguous() {
        Charset central = Charset.forName("windows-1250");
        wizard.preview.useWidth(60);
        fixture.withForm().withRows("name\nŁódź\n");
        assertThat(wizard.sources.asksEncoding().getValue()).isFalse();
        fixture.withRows("old.csv", "name\nŁódź\n".getBytes(central));
        assertThat(wizard.sources.asksEncoding().getValue()).isTrue();
        assertThat(wizard.sources.rowsProblem().getValue())
                .contains("Łódź", "Choose the encoding")
                .doesNotContain("--", "old.csv");
        wizard.sources.useEncoding(central);
        assertThat(wizard.sources.rowsProblem().getValue()).isEmpty();
        assertThat(fixture.rowPreview().values()).containsEntry("name", "Łódź");
    }

    @Test
    void anotherSheetCanBeChosenEvenAfterAnEmptyOne() {
        var book = new TestWorkbook()
                .sheet("Old", text("zip"), text("1"))
                .sheet("New", text("name") + text("zip"), text("Lee") + text("2"))
                .sheet("Empty");
        fixture.withForm().withRows("book.xlsx", book.bytes());
        assertThat(fixture.matches()).containsExactly("name>name", "zip>zip");
        assertThat(wizard.sources.notes().getValue()).contains("was read").doesNotContain("--");
        wizard.sources.useSheet("Empty");
        assertThat(wizard.sources.rowsProblem().getValue()).contains("empty");
        assertThat(wizard.sources.sheets()).containsExactly("Old", "New", "Empty");
        wizard.sources.useSheet("Old");
        assertThat(fixture.matches()).containsExactly("zip>zip");
    }

    @Test
    void aFlatPdfIsFilledThroughALayout() {
        wizard.begin(fixture.write("scan.pdf", new TestForm().withoutAcroForm().bytes()), null);
        assertThat(wizard.sources.templateProblem().getValue())
                .contains("Use a layout")
                .doesNotContain("--");
        fixture.withRows("Family name\nLee\n");
        String spots = "{'version':1,'spots':[{'name':'s','label':'Family name','at':[90,90]}]}";
        wizard.sources.useLayout(
                fixture.write("spots.json", spots.replace('\'', '"').getBytes(UTF_8)));
        assertThat(fixture.matches()).containsExactly("Family name>s");
        wizard.launch.start();
        assertThat(fixture.text("scan filled/scan-1.pdf", 1)).contains("Lee");
    }

    @Test
    void markdownNeedsAColumnForEveryPlaceholder() {
        wizard.preview.useWidth(60);
        fixture.dialogs.answer(fixture.write("letter.md", "Dear {{name}} in {{city}}".getBytes(UTF_8)));
        wizard.chooser.chooseTemplate();
        assertThat(fixture.rowPreview().picture()).isNotNull();
        fixture.withRows("name,Town\nLee,Oslo\n");
        assertThat(wizard.matching.obstacle().getValue()).endsWith("city.");
        fixture.assign("Town", "city");
        wizard.launch.start();
        assertThat(fixture.text("letter filled/letter-1.pdf", 1)).contains("Dear Lee in Oslo");
    }

    @Test
    void theKeysOfAListsItemsNeedNoColumn() {
        wizard.preview.useWidth(60);
        fixture.dialogs.answer(fixture.write("bill.md", "{{#items}}{{price: number 2}}{{/items}}".getBytes(UTF_8)));
        wizard.chooser.chooseTemplate();
        assertThat(fixture.rowPreview().picture()).isNotNull();
        fixture.withRows("{\"items\": [{\"price\": 5}]}\n");
        assertThat(wizard.matching.obstacle().getValue()).isEmpty();
        wizard.launch.start();
        assertThat(fixture.text("bill filled/bill-1.pdf", 1)).contains("5.00");
    }

    @Test
    void aPasswordIsAskedForUntilTheUserGivesUp() {
        fixture.dialogs.answer("wrong");
        wizard.begin(fixture.write("secret.pdf", EncryptedPdfs.named("r6")), null);
        assertThat(fixture.dialogs.asked()).containsExactly("Password for secret.pdf", "Wrong password for secret.pdf");
        assertThat(wizard.sources.templateProblem().getValue()).contains("needs its password");
    }

    @Test
    void anyRowIsPreviewedAndABadOneSaysWhy() {
        wizard.preview.useWidth(300);
        fixture.withForm();
        PagePicture empty = fixture.rowPreview().picture();
        fixture.withRows("name,zip\nLee,1\nKim,123456\n" + "W".repeat(90) + ",3\n");
        assertThat(fixture.rowPreview().picture()).isNotNull().isNotEqualTo(empty);
        wizard.preview.showRow(2);
        assertThat(fixture.rowPreview().problem()).startsWith("Row 2 (line 3), column \"zip\": ");
        assertThat(fixture.rowPreview().picture()).isEqualTo(empty);
        wizard.preview.showRow(99);
        assertThat(wizard.preview.row().getValue()).isEqualTo(3);
        assertThat(fixture.rowPreview().warnings())
                .singleElement()
                .asString()
                .startsWith("Column \"name\": ")
                .contains("Shrink text to fit");
    }

    @Test
    void aNamePatternShowsItsResultOrItsFault() {
        fixture.withForm().withRows("name\nA/B\n");
        wizard.destination.usePattern("{name} {##}");
        assertThat(wizard.destination.example().getValue()).contains("A_B 01.pdf");
        wizard.destination.usePattern("../{name}");
        assertThat(wizard.destination.obstacle().getValue())
                .contains("leads out")
                .doesNotContain(" -o");
        assertThat(wizard.furthest().getValue()).isEqualTo(Wizard.Step.OUTPUT);
    }

    @Test
    void onlyTheNewestWorkIsBegunAndHeard() {
        Queue<Runnable> background = new ArrayDeque<>();
        var latest = new LatestWork(new Jobs(background::add, Runnable::run));
        List<String> events = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            latest.run(() -> events.add("begun " + name), added -> events.add("heard " + name), failure -> {});
        }
        while (!background.isEmpty()) {
            background.remove().run();
        }
        assertThat(events).containsExactly("begun a", "begun c", "heard c");
        assertThat(latest.busy().get()).isFalse();
    }
}
