package org.inkfield.ui.fill.profile;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.inkfield.ui.settings.StoredValues;

/** Keeps the profile in a file that only its owner can read. */
public final class ProfileStore {
    private final StoredValues stored;
    private Profile profile;

    public ProfileStore(Path folder) {
        stored = new StoredValues(folder.resolve("profile.properties"));
        Map<Detail, String> details = new EnumMap<>(Detail.class);
        for (Detail detail : Detail.values()) {
            details.put(detail, stored.text(detail.key(), ""));
        }
        profile = new Profile(details);
    }

    public Profile profile() {
        return profile;
    }

    public Path file() {
        return stored.file();
    }

    /** Returns whether the file could be written. The profile holds for this run either way. */
    public boolean save(Profile changed) {
        profile = changed;
        for (Detail detail : Detail.values()) {
            stored.put(detail.key(), changed.get(detail));
        }
        stored.save();
        return !stored.unsavedProperty().get();
    }
}
