package org.inkfield.ui.fill.profile;

import java.util.EnumMap;
import java.util.Map;

/** The details that the user chose to keep. It is immutable. */
public record Profile(Map<Detail, String> details) {
    public Profile {
        Map<Detail, String> given = new EnumMap<>(Detail.class);
        details.forEach((detail, value) -> {
            if (!value.isBlank()) {
                given.put(detail, value.strip());
            }
        });
        details = Map.copyOf(given);
    }

    /** Returns a detail, or an empty string. */
    public String get(Detail detail) {
        return details.getOrDefault(detail, "");
    }
}
