package org.inkfield.data.json;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.inkfield.problem.Message;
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
            throw root.get("version")
                    .refusal(Message.of("json.character-table-version").with("version", VERSION));
        }
        if (!root.has("fonts")) {
            throw root.refusal(Message.of("json.character-table-without-fonts"));
        }
        CharacterTable table = CharacterTable.empty();
        for (Map.Entry<String, Json> font : root.get("fonts").members().entrySet()) {
            Map<Integer, String> texts = new HashMap<>();
            font.getValue().members().forEach((code, text) -> {
                if (texts.put(code(code, text), text.text()) != null) {
                    throw text.refusal(Message.of("json.character-code-given-twice"));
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
            throw entry.refusal(Message.of("json.not-a-character-code").with("key", key));
        }
    }
}
