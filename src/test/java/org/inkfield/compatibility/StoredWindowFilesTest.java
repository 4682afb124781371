package org.inkfield.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Unit;
import org.inkfield.style.Align;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.design.review.Candidate;
import org.inkfield.ui.design.review.CandidatesPart;
import org.inkfield.ui.document.recovery.Edits;
import org.inkfield.ui.document.recovery.FileVersion;
import org.inkfield.ui.document.recovery.Journals;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.fill.model.FormEntries;
import org.inkfield.ui.fill.profile.Detail;
import org.inkfield.ui.fill.profile.ProfileStore;
import org.inkfield.ui.markup.model.ItemsPart;
import org.inkfield.ui.settings.Remembered;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.Theme;
import org.inkfield.ui.settings.UserFolders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the window of release 1.0.0 stored is read as it was meant. */
class StoredWindowFilesTest {
    private UserFolders folders;

    @BeforeEach
    void copyFolders(@TempDir Path home) throws IOException {
        folders = new UserFolders(ReleasedFiles.copy("config", home), ReleasedFiles.copy("state", home));
    }

    @Test
    void theSettingsHold() {
        var settings = new Settings(folders);

        assertThat(settings.themeProperty().get()).isEqualTo(Theme.DARK);
        assertThat(settings.unitProperty().get()).isEqualTo(Unit.MM);
        assertThat(settings.languageProperty().get()).isEqualTo("ja");
        assertThat(settings.fontFiles()).containsExactly(Path.of("fonts/My Hand.ttf"), Path.of("second.otf"));
    }

    @Test
    void theWindowIsAsItWasLeft() {
        var remembered = new Remembered(folders);

        assertThat(remembered.recentFiles()).containsExactly(Path.of("tax return.pdf"), Path.of("forms/older.pdf"));
        assertThat(remembered.layout()).isEqualTo(new Remembered.Layout(1024.5, 700, true, 2, "pages"));
    }

    @Test
    void theProfileHasEveryDetail() {
        assertThat(new ProfileStore(folders.config()).profile().details())
                .containsOnly(
                        Map.entry(Detail.GIVEN_NAME, "Zoë"),
                        Map.entry(Detail.MIDDLE_NAME, "明"),
                        Map.entry(Detail.FAMILY_NAME, "O'Brien"),
                        Map.entry(Detail.FULL_NAME, "Zoë 明 O'Brien"),
                        Map.entry(Detail.BIRTH_DATE, "1990-12-24"),
                        Map.entry(Detail.OCCUPATION, "Врач"),
                        Map.entry(Detail.STREET, "Hauptstraße 1"),
                        Map.entry(Detail.APARTMENT, "#4: rear"),
                        Map.entry(Detail.CITY, "Köln"),
                        Map.entry(Detail.REGION, "NRW"),
                        Map.entry(Detail.POSTCODE, "50667"),
                        Map.entry(Detail.COUNTRY, "Deutschland"),
                        Map.entry(Detail.PHONE, "+49 221 000000"),
                        Map.entry(Detail.EMAIL, "zoe@example.org"));
    }

    @Test
    void recoveredEditsHaveTheirValues() throws IOException {
        FormEntries entries = recover().get(EntriesPart.ENTRIES);

        assertThat(entries.shrinks()).isTrue();
        assertThat(entries.form().fields())
                .filteredOn(field -> !entries.values().asInput(field).isEmpty())
                .extracting(
                        field -> field.name() + entries.values().asInput(field).texts())
                .containsExactly(
                        "name[Zoë 李 سارة]",
                        "notes[one\ntwo]",
                        "code[AB123]",
                        "rent[1200.5]",
                        "agree[true]",
                        "size[L]",
                        "state[NY]",
                        "pets[Cat, Eel]");
        assertThat(entries.unfinished(entries.form().field("born"))).contains("24/");
    }

    @Test
    void recoveredEditsHaveTheirItemsAndProposals() throws IOException {
        State state = recover();

        assertThat(state.get(ItemsPart.ITEMS)).isEqualTo(ReleasedFiles.items());
        assertThat(state.get(CandidatesPart.CANDIDATES))
                .containsExactly(
                        new Candidate(
                                new Placement(1, new Box(260, 200, 100.5, 18)),
                                new Candidate.Traits(FieldDesign.Type.COMB, "Código", 6, 9.5, Align.RIGHT),
                                "code 2",
                                true),
                        new Candidate(
                                new Placement(1, new Box(260, 170, 12, 12)),
                                new Candidate.Traits(FieldDesign.Type.CHECK_BOX, "", 0, 0, Align.CENTER),
                                "box",
                                false));
    }

    private State recover() throws IOException {
        List<Journals.Leftover> leftovers = new Journals(folders, Runnable::run).leftovers();
        assertThat(leftovers).hasSize(1);
        leftovers.get(0).journal().abandon();
        Edits edits = leftovers.get(0).edits();
        assertThat(edits.name()).isEqualTo("card.pdf");
        assertThat(edits.onDisk()).isEqualTo(new FileVersion(Path.of("forms/card.pdf"), 4321, 1_735_787_045_000_000L));
        byte[] pdf = Files.readAllBytes(leftovers.get(0).journal().documentOf(edits));
        return edits.applyTo(
                State.of(TestPdf.open(pdf), List.of(EntriesPart.ENTRIES, ItemsPart.ITEMS, CandidatesPart.CANDIDATES)));
    }
}
