package org.inkfield;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.spot.SpotFiller;
import org.inkfield.compose.spot.SpotLayout;
import org.inkfield.field.FieldValue;
import org.inkfield.page.Draft;

/**
 * Named spots from a JSON file, which let a flat PDF be filled like a form. A layout is immutable, and threads may share
 * it.
 *
 * <pre>{@code
 * Layout.read(Path.of("layout.json")).fill(pdf, Map.of("surname", FieldValue.of("李"), "agree", FieldValue.of(true)));
 * }</pre>
 */
public final class Layout {
    private final SpotLayout spots;

    private Layout(SpotLayout spots) {
        this.spots = spots;
    }

    /** Reads a layout file. */
    public static Layout read(Path file) {
        return new Layout(SpotLayout.read(file));
    }

    /** Returns the names of its spots and of the values in their texts, each once, in the file's order. */
    public List<String> names() {
        return spots.names();
    }

    /** Draws each value at the spots of its name. An unknown name is refused, and after a refusal nothing is drawn. */
    public void fill(Pdf pdf, Map<String, FieldValue> values) {
        OpenDocument document = pdf.document();
        SpotFiller filler = document.call(() -> {
            Draft draft = document.settled();
            return spots.on(draft.edit().commit(), draft.fonts());
        });
        document.draw(drawing -> filler.fill(values, document.draft(), drawing));
    }
}
