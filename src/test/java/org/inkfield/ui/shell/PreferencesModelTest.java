package org.inkfield.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.UserFolders;
import org.inkfield.ui.testing.ScriptedDialogs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesModelTest {
    @TempDir
    Path home;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private Settings settings;
    private PreferencesModel model;

    @BeforeEach
    void start() {
        settings = new Settings(new UserFolders(home, home));
        model = new PreferencesModel(settings, dialogs);
    }

    @Test
    void addsEachUsableFontOnceAndSaysWhyNotOfAnother() throws IOException {
        Path tinos = Path.of(System.getProperty("inkfield.fonts"), "Tinos-Regular.ttf");
        Path cousine = tinos.resolveSibling("Cousine-Regular.ttf");
        Object before = settings.fonts().get();
        dialogs.answer(tinos, tinos, Files.writeString(home.resolve("broken.ttf"), "no font"), cousine);

        IntStream.range(0, 4).forEach(time -> model.addFonts());
        model.prefer(cousine);

        assertThat(settings.fontFiles()).containsExactly(cousine, tinos);
        assertThat(settings.fonts().get()).isNotSameAs(before);
        assertThat(dialogs.asked()).anyMatch(text -> text.startsWith("broken.ttf cannot be used"));
    }

    @Test
    void listsAutomaticFirstAndALanguageThatWasSetInTheFile() {
        settings.languageProperty().set("cy");

        assertThat(model.languages())
                .extracting(PreferencesModel.Language::tag)
                .startsWith("")
                .contains("cy", "ja", "ur");
    }
}
