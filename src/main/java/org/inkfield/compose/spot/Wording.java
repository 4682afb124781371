package org.inkfield.compose.spot;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.inkfield.compose.template.Filling;
import org.inkfield.compose.template.Names;
import org.inkfield.compose.template.Tags;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.data.rows.NestedMaps;
import org.inkfield.data.rows.RowFile;
import org.inkfield.field.FieldValue;
import org.inkfield.page.Draft;

/** A spot's own text, which mixes fixed words with tags. It is immutable. */
final class Wording {
    private final String text;
    private final String language;
    private final Tags tags = new Tags(Set.of());
    private final Names names = new Names();

    /** Refuses a text whose tags cannot be read. The language is the layout's, or an empty string. */
    Wording(String text, String language) {
        this.text = text;
        this.language = language;
        new Filling(tags, names, null, warning -> {}).expand(text, false, value -> value);
        tags.requireSound();
    }

    List<String> names() {
        return names.all();
    }

    boolean interprets() {
        return names.interprets();
    }

    /** Returns the text with its values, and nothing where none of them is given, as for any spot without a value. */
    String fill(Map<String, FieldValue> values, Spot spot, Draft draft) {
        var used = new HashMap<String, FieldValue>();
        names().stream().filter(values::containsKey).forEach(name -> used.put(name, values.get(name)));
        if (used.isEmpty() && !names().isEmpty()) {
            return "";
        }
        TemplateData data = TemplateData.of(
                NestedMaps.row(1, used),
                RowFile.Origin.UNKNOWN,
                language.isEmpty() ? draft.fonts().language() : language);
        var filling = new Filling(tags, names, data, warning -> draft.warn(warning.at(SpotFiller.place(spot.name()))));
        if (spot.kind() == Spot.Kind.BARCODE) {
            return filling.expandForBarcode(text);
        }
        return spot.kind() == Spot.Kind.TEXT && spot.cells() == 0
                ? filling.expandShown(text, value -> value)
                : filling.expand(text, false, value -> value);
    }
}
