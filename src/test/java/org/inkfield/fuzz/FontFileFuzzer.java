package org.inkfield.fuzz;

import java.nio.ByteBuffer;
import java.util.List;
import org.inkfield.font.BundledFonts;
import org.inkfield.font.FileFont;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.TestFonts;
import org.inkfield.font.Traits;
import org.inkfield.font.program.Cff;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.program.TrueTypeGlyphs;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Sheet;
import org.inkfield.typeset.Typesetter;

/** Font programs: as the user's file, which is shaped, made bold and embedded, and as a PDF holds them. */
public final class FontFileFuzzer {
    private static final int MOST_GLYPHS = 40;

    private FontFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        for (Runnable use : List.<Runnable>of(() -> embed(data), () -> readCff(data), () -> readTrueType(data))) {
            try {
                use.run();
            } catch (PdfException refused) {
                if (refused.kind() == PdfException.Kind.IO) {
                    throw refused;
                }
            }
        }
    }

    private static void embed(byte[] data) {
        FileFont font = TestFonts.read(data);
        var sheet = new Sheet();
        for (FileFont style : List.of(font, TestFonts.styled(font, new Traits(Traits.Family.SANS, true, true)))) {
            sheet.draw(
                    Typesetter.shape("A A\u0301B´ ᚁᚂ", FontLibrary.bundled().chain(style))
                            .line(12),
                    0,
                    0);
        }
        sheet.save();
    }

    private static void readCff(byte[] data) {
        Cff cff = Cff.read(ByteBuffer.wrap(data));
        for (int glyph = 0; glyph < Math.min(cff.count(), MOST_GLYPHS); glyph++) {
            cff.outline(glyph);
            cff.advance(glyph);
            cff.name(glyph);
            cff.cid(glyph);
            cff.glyphOfCode('A' + glyph);
        }
    }

    private static void readTrueType(byte[] data) {
        Sfnt sfnt = Sfnt.read(ByteBuffer.wrap(data), 0);
        TrueTypeGlyphs glyphs = new TrueTypeGlyphs(sfnt);
        glyphs.postNames();
        for (int glyph = 0; glyph < Math.min(glyphs.count(), MOST_GLYPHS); glyph++) {
            glyphs.outline(glyph);
        }
        Cmap cmap = Cmap.unicode(sfnt);
        if (cmap != null) {
            cmap.forEach((code, glyph) -> {});
        }
    }

    public static List<byte[]> seeds() {
        ByteBuffer ogham = BundledFonts.bytes("NotoSansOgham-Regular.ttf");
        byte[] real = new byte[ogham.remaining()];
        ogham.get(real);
        var sheet = new Sheet()
                .draw(
                        Typesetter.shape("日本", FontLibrary.bundled().chain(Traits.PLAIN))
                                .line(9),
                        0,
                        0);
        return List.of(
                real,
                sheet.programs().get(0),
                TestFonts.trueType().os2(400, 0x100).bytes(),
                TestFonts.collection(TestFonts.openType(), TestFonts.trueType()),
                TestFonts.variableOpenType().bytes(),
                TestFonts.cff(),
                TestFonts.type1("/FSType 0 def"));
    }
}
