package org.inkfield.reading;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/**
 * What character codes say, font by font, where a PDF does not tell or is wrong. A table is immutable. A font goes by
 * its name with the subset tag, or without it to mean all its subsets.
 */
public final class CharacterTable {
    private static final CharacterTable EMPTY = new CharacterTable(Map.of());

    private final Map<String, Map<Integer, String>> fonts;

    private CharacterTable(Map<String, Map<Integer, String>> fonts) {
        this.fonts = fonts;
    }

    /** Returns the table with no entries. */
    public static CharacterTable empty() {
        return EMPTY;
    }

    /** Returns this table with the text of one more code. An empty text leaves the glyph out. */
    public CharacterTable with(String font, int code, String text) {
        return with(font, Map.of(code, text));
    }

    /** Returns this table with the texts of more codes. */
    public CharacterTable with(String font, Map<Integer, String> texts) {
        for (Map.Entry<Integer, String> entry : texts.entrySet()) {
            if (entry.getValue().codePoints().anyMatch(CharacterTable::isUnprintable)) {
                throw new PdfException(PdfException.Kind.INVALID_VALUE, Message.of("text.table-text-unprintable"))
                        .at(Place.of(Place.Kind.CODE, Integer.toUnsignedString(entry.getKey())))
                        .at(Place.of(Place.Kind.FONT, font));
            }
        }
        Map<Integer, String> codes = new TreeMap<>(codes(font));
        codes.putAll(texts);
        Map<String, Map<Integer, String>> more = new TreeMap<>(fonts);
        more.put(font, Collections.unmodifiableMap(codes));
        return new CharacterTable(Collections.unmodifiableMap(more));
    }

    private static boolean isUnprintable(int codePoint) {
        return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
    }

    /** Returns the names of the fonts that have entries. */
    public Set<String> fonts() {
        return fonts.keySet();
    }

    /** Returns the entries under exactly this name, from code to text. */
    public Map<Integer, String> codes(String font) {
        return fonts.getOrDefault(font, Map.of());
    }
}
