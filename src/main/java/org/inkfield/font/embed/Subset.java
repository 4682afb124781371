package org.inkfield.font.embed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.file.Edit;
import org.inkfield.font.FileFont;
import org.inkfield.io.Refusals;
import org.inkfield.object.Reference;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * The shapes of one font that a document uses, numbered as they come. A shape that stands for different texts gets a
 * code for each, so that ToUnicode is right for all of them. ISO 32000-2, 9.9.2.
 */
public final class Subset {
    static final int MOST_GLYPHS = 0xFFFF;

    /** Half the codes stay free for the rest of a run and for the parts of composite glyphs. */
    private static final int COMFORTABLY_FULL = MOST_GLYPHS / 2;

    private final FileFont font;
    private final Type0Font objects;
    private final List<Use> uses = new ArrayList<>();
    private final Map<SubsetGlyph, Use> byShape = new HashMap<>();
    private int written;

    /**
     * A code, which is also the CID and the glyph's number in the subset.
     *
     * @param earlier the same shape's use for another text
     */
    record Use(
            int code,
            SubsetGlyph shape,
            String text,
            @Nullable Use earlier) {}

    Subset(FileFont font, Edit edit) {
        this.font = font;
        objects = new Type0Font(edit);
        uses.add(new Use(0, SubsetGlyph.of(font, 0), "", null));
    }

    public Reference reference() {
        return objects.reference();
    }

    /** Returns the two-byte code that draws a shape and copies as a text. */
    public int code(SubsetGlyph shape, String text) {
        Use latest = byShape.get(shape);
        for (Use use = latest; use != null; use = use.earlier) {
            if (use.text.equals(text)) {
                return use.code;
            }
        }
        if (uses.size() == MOST_GLYPHS) {
            throw tooMany();
        }
        // Refuses a damaged glyph now, while the caller can say which field it was for.
        shape.bounds(font);
        var use = new Use(uses.size(), shape, text, latest);
        uses.add(use);
        byShape.put(shape, use);
        return use.code;
    }

    static PdfException tooMany() {
        return Refusals.overLimit(Message.of("font.too-many-glyphs").with("limit", MOST_GLYPHS));
    }

    FileFont font() {
        return font;
    }

    boolean hasRoom() {
        return uses.size() < COMFORTABLY_FULL;
    }

    void write(Edit edit) {
        if (written != uses.size() || !objects.isCurrent(edit)) {
            try {
                objects.write(edit, font, uses, shapes());
            } catch (PdfException e) {
                throw e.at(font.place());
            }
            written = uses.size();
        }
    }

    /** Returns each code's shape, and after them all the font's other glyphs if its licence demands the whole. */
    private List<SubsetGlyph> shapes() {
        List<SubsetGlyph> shapes = new ArrayList<>(uses.size());
        for (Use use : uses) {
            shapes.add(use.shape);
        }
        for (int glyph = 1; !font.mayBeSubset() && glyph < font.glyphCount(); glyph++) {
            SubsetGlyph shape = SubsetGlyph.of(font, glyph);
            if (!byShape.containsKey(shape)) {
                shapes.add(shape);
            }
        }
        if (shapes.size() > MOST_GLYPHS) {
            throw tooMany();
        }
        return shapes;
    }
}
