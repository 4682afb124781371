package org.inkfield.ui.shell;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.inkfield.file.Document;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.settings.Remembered;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.viewer.Painter;

/** Makes the painter for a document, leaving out of its pictures what the features draw themselves. */
public final class Painters {
    private final List<Feature> features;
    private final Settings settings;
    private final Map<Document, Painter> early = new ConcurrentHashMap<>();

    public Painters(List<Feature> features, Settings settings) {
        this.features = features;
        this.settings = settings;
    }

    /** Starts on the first page while the window is being built as it was last left. */
    public void anticipate(State state, Remembered.Layout layout) {
        Painter painter = of(state);
        painter.anticipate(layout.width() - SideBar.width(layout.panel()), layout.density());
        early.put(state.document(), painter);
    }

    Painter of(State state) {
        Painter started = early.remove(state.document());
        if (started != null) {
            return started;
        }
        Set<Integer> live = new HashSet<>();
        features.forEach(feature -> live.addAll(feature.liveAnnotations(state.unchanged())));
        return new Painter(state, live, settings.fonts().get());
    }
}
