package org.inkfield.font.program;

import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** The refusals of a damaged font program. The caller adds the place. */
public final class FontDamage {
    private FontDamage() {}

    /** A table or an index ends too early, or holds an impossible value. */
    static PdfException table() {
        return new PdfException(PdfException.Kind.FONT, Message.of("font.damaged-table"));
    }

    /** A glyph never ends, is built from itself, or passes a limit that no real one comes near. */
    public static PdfException glyph() {
        return new PdfException(PdfException.Kind.FONT, Message.of("font.damaged-glyph"));
    }

    public static PdfException noGlyphs() {
        return new PdfException(PdfException.Kind.FONT, Message.of("font.no-glyphs"));
    }
}
