package org.inkfield.compose.markdown;

import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Letterhead;
import org.inkfield.geometry.Unit;
import org.jspecify.annotations.Nullable;

/** The settings of the front matter that say what lies under and around the text. */
final class PageSettings {
    private PageSettings() {}

    /** Returns whether the key, in small letters and without hyphens, names one of these settings. */
    static boolean apply(FlowContent flowContent, String key, String written, BlockReader reader) {
        String value = reader.values().expand(written);
        switch (key) {
            case "letterhead" -> flowContent.letterhead = letterhead(written, reader);
            case "firstletterhead" -> flowContent.firstLetterhead = letterhead(written, reader);
            case "firsttopmargin" -> flowContent.firstTopMargin = margin(value);
            case "firstbottommargin" -> flowContent.firstBottomMargin = margin(value);
            default -> {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Letterhead letterhead(String address, BlockReader reader) {
        return reader.values().expand(address).isBlank()
                ? null
                : reader.pictures().letterhead(address, reader.values());
    }

    private static double margin(String value) {
        return FlowContent.Margins.checked(Unit.parsePoints(value));
    }
}
