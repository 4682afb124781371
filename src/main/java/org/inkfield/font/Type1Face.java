package org.inkfield.font;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.inkfield.font.encoding.GlyphNames;
import org.inkfield.font.program.Type1Glyphs;
import org.inkfield.font.program.Type1Program;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Reads a face from a .pfb or .pfa file, whose glyphs' names give their characters. */
final class Type1Face {
    static Face read(byte[] bytes) {
        Type1Program program = Type1Program.read(bytes);
        Type1Glyphs glyphs = program.glyphs();
        IntUnaryOperator characters = characters(glyphs, program.fontName().contains("Dingbats"));
        String name = Face.plainName(program.fontName());
        String weight = program.weight().toLowerCase(Locale.ROOT);
        Box box = program.box();
        double top = box.height() > 0 ? box.top() : 1;
        double bottom = box.height() > 0 ? Math.min(0, box.y()) : -0.25;
        return new Face(
                name,
                name.indexOf('-') > 0 ? name.substring(0, name.indexOf('-')) : name,
                new Metrics(
                        Math.min(top, 1), Math.max(bottom, -0.3), Face.height('H', characters, glyphs), top, bottom),
                new Traits(
                        program.isFixedPitch() ? Traits.Family.MONO : Traits.Family.SANS,
                        weight.contains("bold") || weight.contains("black") || name.contains("Bold"),
                        program.italicAngle() != 0),
                characters,
                glyphs,
                program.fsType(),
                null);
    }

    private static IntUnaryOperator characters(Type1Glyphs glyphs, boolean dingbats) {
        Map<Integer, Integer> found = new HashMap<>();
        for (int glyph = 1; glyph < glyphs.count(); glyph++) {
            String name = glyphs.name(glyph);
            String text = dingbats ? GlyphNames.dingbat(name) : GlyphNames.text(name);
            if (text.codePointCount(0, text.length()) == 1) {
                // Of a letter and its variants, such as a, a.sc and a.alt, the letter has the shortest name.
                found.merge(
                        text.codePointAt(0),
                        glyph,
                        (a, b) -> glyphs.name(b).length() < glyphs.name(a).length() ? b : a);
            }
        }
        if (found.isEmpty()) {
            throw new PdfException(PdfException.Kind.FONT, Message.of("font.unnamed-glyphs"));
        }
        return code -> found.getOrDefault(code, 0);
    }
}
