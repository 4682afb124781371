package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.inkfield.ui.document.FileLoader;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.recovery.Journals;
import org.inkfield.ui.document.session.StatePart;
import org.inkfield.ui.settings.Remembered;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.UserFolders;

/** What a window is built from. None of it needs JavaFX to have started, so files can open while that does. */
public record WindowSetup(
        UserFolders folders,
        Settings settings,
        Remembered remembered,
        List<Feature> features,
        FileLoader loader,
        PagePainterFactory painterFactory,
        Journals journals) {

    /** The recovery files are written by an executor that runs one task at a time. */
    public static WindowSetup of(UserFolders folders, List<Feature> features, Executor recoveryWriter) {
        var settings = new Settings(folders);
        List<StatePart<?>> parts = new ArrayList<>();
        features.forEach(feature -> parts.addAll(feature.parts()));
        return new WindowSetup(
                folders,
                settings,
                new Remembered(folders),
                features,
                new FileLoader(List.copyOf(parts)),
                new PagePainterFactory(features, settings),
                new Journals(folders, recoveryWriter));
    }

    /** Starts to read a file and to render its first page. */
    public void anticipate(Path file) {
        Remembered.Layout layout = remembered.layout();
        loader.anticipate(file.toAbsolutePath(), state -> painterFactory.anticipate(state, layout));
    }
}
