package org.inkfield.data.json;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.reading.CharacterTable;

/** A user's table of characters in JSON: for each font, texts by decimal or hexadecimal code. */
public final class CharacterTableFile {
    private static final int VERSION = 1;

    private CharacterTableFile() {}

    public static CharacterTable read(Path file) {
        Json root = Json.read(file);
        root.allowOnly("version", "fonts");
        if (root.has("version") && root.get("version").integer() != VERSION) {
            throw root.get("version").refusal("This release reads version " + VERSION + " only.", "Update Inkfield.");
        }
        if (!root.has("fonts")) {
            throw root.refusal("It names no fonts.", "Write it as {\"fonts\": {\"NAME\": {\"65\": \"A\"}}}.");
        }
        CharacterTable table = CharacterTable.empty();
        for (Map.Entry<String, Json> font : root.get("fonts").members().entrySet()) {
            Map<Integer, String> texts = new HashMap<>();
            font.getValue().members().forEach((code, text) -> {
                if (texts.put(code(code, text), text.text()) != null) {
                    throw text.refusal("The code is given twice.", "Keep one of the two.");
                }
            });
            try {
                table = table.with(font.getKey(), texts);
            } catch (PdfException e) {
                throw e.at(Place.file(file));
            }
        }
        return table;
    }

    private static int code(String key, Json entry) {
        String digits = key.strip().toLowerCase(Locale.ROOT);
        try {
            return digits.startsWith("0x")
                    ? Integer.parseUnsignedInt(digits.substring(2), 16)
                    : Integer.parseUnsignedInt(digits);
        } catch (NumberFormatException e) {
            throw entry.refusal("\"" + key + "\" is not a character code.", "Write it as 65 or as 0x41.");
        }
    }
}
