package org.inkfield.font;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The regional shapes of Chinese characters. */
public enum HanForms {
    JAPANESE(0),
    KOREAN(1),
    SIMPLIFIED(2),
    TRADITIONAL(3),
    HONG_KONG(4);

    /** The face of the bundled collection that has them. */
    final int face;

    HanForms(int face) {
        this.face = face;
    }

    /** Returns the forms that a BCP 47 tag asks for, or null where it asks for none. */
    static @Nullable HanForms of(String language) {
        if (language.isEmpty()) {
            return null;
        }
        List<String> subtags =
                List.of(language.toLowerCase(Locale.ROOT).replace('_', '-').split("-", -1));
        boolean hongKong = subtags.get(0).equals("yue") || subtags.contains("hk") || subtags.contains("mo");
        if (subtags.contains("hans")) {
            return SIMPLIFIED;
        }
        return switch (subtags.get(0)) {
            case "ja", "jpn" -> JAPANESE;
            case "ko", "kor" -> KOREAN;
            case "zh", "zho", "cmn", "yue" ->
                hongKong ? HONG_KONG : subtags.contains("hant") || subtags.contains("tw") ? TRADITIONAL : SIMPLIFIED;
            default -> null;
        };
    }
}
