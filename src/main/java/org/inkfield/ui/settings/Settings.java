package org.inkfield.ui.settings;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Unit;
import org.inkfield.problem.PdfException;

/** The user's preferences. Each change takes effect and is stored at once. */
public final class Settings {
    private final StoredValues stored;
    private final ObjectProperty<Theme> theme;
    private final ObjectProperty<Unit> unit;
    private final StringProperty language;
    private final BooleanProperty scripts;
    private final ObservableList<Path> fontFiles;
    private final ReadOnlyObjectWrapper<FontLibrary> fonts = new ReadOnlyObjectWrapper<>();
    private final Map<Path, PdfException> fontProblems = new HashMap<>();

    public Settings(UserFolders folders) {
        stored = new StoredValues(folders.config().resolve("settings.properties"));
        theme = kept("theme", new SimpleObjectProperty<>(stored.choice("theme", Theme.LIGHT)));
        unit = kept("unit", new SimpleObjectProperty<>(stored.choice("unit", Unit.PT)));
        language = kept("language", new SimpleStringProperty(stored.text("language", "")));
        scripts = kept(
                "scripts", new SimpleBooleanProperty(!stored.text("scripts", "").equals("false")));
        fontFiles = FXCollections.observableArrayList(stored.paths("font"));
        fontFiles.addListener((Observable changed) -> {
            stored.putPaths("font", fontFiles).save();
            loadFonts();
        });
        language.addListener((value, before, now) -> loadFonts());
        loadFonts();
    }

    public ObjectProperty<Theme> themeProperty() {
        return theme;
    }

    /** Returns the unit in which positions are shown. */
    public ObjectProperty<Unit> unitProperty() {
        return unit;
    }

    /** Returns the BCP 47 tag of the language that text is shaped for, or an empty string to go by the text. */
    public StringProperty languageProperty() {
        return language;
    }

    /** Returns whether forms' own scripts are run. */
    public BooleanProperty scriptsProperty() {
        return scripts;
    }

    /** Returns the font files that are tried before the bundled ones. */
    public ObservableList<Path> fontFiles() {
        return fontFiles;
    }

    public List<Path> usableFontFiles() {
        return fontFiles.stream()
                .filter(file -> !fontProblems.containsKey(file))
                .toList();
    }

    /** Returns the fonts that follow from the font files and the language. */
    public ReadOnlyObjectProperty<FontLibrary> fonts() {
        return fonts.getReadOnlyProperty();
    }

    /** Returns why a font file is not in use, as when it has been moved since it was added. */
    public Optional<PdfException> problemWith(Path fontFile) {
        return Optional.ofNullable(fontProblems.get(fontFile));
    }

    public StoredValues stored() {
        return stored;
    }

    private <P extends Property<?>> P kept(String key, P property) {
        property.addListener(
                (Observable changed) -> stored.put(key, property.getValue()).save());
        return property;
    }

    private void loadFonts() {
        fontProblems.clear();
        for (Path file : fontFiles) {
            try {
                FontLibrary.of(List.of(file), "");
            } catch (PdfException e) {
                fontProblems.put(file, e);
            }
        }

        fonts.set(FontLibrary.of(usableFontFiles(), language.get()));
    }
}
