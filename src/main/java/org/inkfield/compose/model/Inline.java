package org.inkfield.compose.model;

import java.util.List;
import java.util.function.UnaryOperator;
import org.inkfield.field.FieldDesign;
import org.inkfield.page.image.Graphic;

/** Something that stands in a line. */
public sealed interface Inline {
    /** Text in one style; a line feed in it breaks the line. */
    record Words(String text, InlineStyle style) implements Inline {}

    /**
     * A form field.
     *
     * @param lines its height in lines of text, or 0 for what suits its type
     */
    record Field(FieldDesign design, Width width, int lines) implements Inline {}

    /**
     * A picture or a barcode.
     *
     * @param link the address that it leads to, or an empty string
     */
    record Figure(Graphic picture, String description, Width width, String link) implements Inline {}

    /** The mark of a footnote, with the note's text. Marks with equal texts refer to one note. */
    record Note(List<Block> blocks) implements Inline {}

    /** Returns the inlines with the style of their words changed. */
    static List<Inline> restyled(List<Inline> inlines, UnaryOperator<InlineStyle> change) {
        return inlines.stream()
                .map(inline ->
                        inline instanceof Words words ? new Words(words.text, change.apply(words.style)) : inline)
                .toList();
    }

    /** Returns the words alone. */
    static String text(List<Inline> inlines) {
        var text = new StringBuilder();
        for (Inline inline : inlines) {
            text.append(inline instanceof Words words ? words.text : "");
        }
        return text.toString();
    }
}
