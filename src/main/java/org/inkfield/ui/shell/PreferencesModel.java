package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkfield.font.FontLibrary;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.settings.Settings;

/** What the settings dialog offers and does. */
record PreferencesModel(Settings settings, Dialogs dialogs) {
    private static final Words WORDS = Words.of(PreferencesModel.class);

    /** Languages for which the fonts have letter forms of their own, and other much-used ones. */
    private static final String TAGS =
            "ja ko zh-Hans zh-Hant zh-HK ar fa ur sd ps he yi hi mr ne sa bn as pa gu ta te kn ml si"
                    + " th my km vi ru uk bg sr mk el tr az ro pl cs hu nl de fr es ca it pt en";

    /** A language as the list shows it. The empty tag lets the text decide. */
    record Language(String tag) {
        @Override
        public String toString() {
            return tag.isEmpty()
                    ? WORDS.get("settings.language.automatic")
                    : Locale.forLanguageTag(tag).getDisplayName();
        }
    }

    /** Returns Automatic and then the languages by name, with the present one even if it was set by hand. */
    List<Language> languages() {
        return Stream.concat(Stream.of("", settings.languageProperty().get()), Stream.of(TAGS.split(" ")))
                .distinct()
                .map(Language::new)
                .sorted(Comparator.comparing(
                        language -> language.tag().isEmpty() ? "" : language.toString(), Collator.getInstance()))
                .toList();
    }

    /** Asks for font files and adds each that can be embedded, telling why of each that cannot. */
    void addFonts() {
        var kind = FileKind.of(
                WORDS.get("settings.fonts.kind"), "*.ttf", "*.otf", "*.ttc", "*.otc", "*.pfb", "*.TTF", "*.OTF");
        for (Path file : dialogs.openFiles(WORDS.get("settings.fonts.choose"), List.of(kind))) {
            try {
                FontLibrary.of(List.of(file), "");
                if (!settings.fontFiles().contains(file)) {
                    settings.fontFiles().add(file);
                }
            } catch (PdfException e) {
                dialogs.fail(WORDS.get("settings.fonts.refused", file.getFileName()), e);
            }
        }
    }

    /** Moves a font one place forward, so that it is tried sooner. */
    void prefer(Path font) {
        List<Path> order = new ArrayList<>(settings.fontFiles());
        int index = order.indexOf(font);
        if (index > 0) {
            Collections.swap(order, index, index - 1);
            settings.fontFiles().setAll(order);
        }
    }

    String describe(Path font) {
        String name = String.valueOf(font.getFileName());
        return settings.problemWith(font)
                .map(problem -> WORDS.get("settings.fonts.unusable", name, Problems.describe(problem)))
                .orElse(name);
    }
}
