package org.inkfield.format;

import org.inkfield.file.Document;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;

/** Scripts as a field's /AA holds them. */
public final class Scripts {
    private Scripts() {}

    /** Returns the scripts of one event, such as F for format. */
    public static FieldScripts on(String event, String source) {
        return FieldScripts.read(
                Document.empty(), Dictionary.of(event, Dictionary.of("JS", ByteString.ofText(source))));
    }
}
