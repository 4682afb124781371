package org.inkfield.raster;

import java.awt.geom.AffineTransform;
import java.awt.geom.GeneralPath;
import java.io.IOException;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.inkfield.font.Font;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.object.Matrix;
import org.inkfield.object.Outline;

/** Draws a font that has no usable program with bundled glyphs of the same look, fitted to its widths. ISO 32000-2, 9.8. */
final class StandInFont extends PDType1Font {
    private static final double WIDEST_STRETCH = 1.15;

    /** Punctuation, and the forms that it takes in vertical writing. */
    private static final String ACROSS = "、。，（）「」『』【】〔〕〈〉《》…ー―";

    private static final String DOWN = "︑︒︐︵︶﹁﹂﹃﹄︻︼︹︺︿﹀︽︾︙︱︱";

    private final PDFont original;
    private final FontLibrary fonts;
    private final PdfFont understood;

    /** Takes the font twice: as PDFBox has it, and as the engine has it, which knows more of its characters. */
    StandInFont(PDFont original, PdfFont understood, FontLibrary fonts) throws IOException {
        super(dictionary());
        this.original = original;
        this.understood = understood;
        this.fonts = fonts.withDocumentLanguage(understood.language());
    }

    /** Returns true, or PDFBox would stretch the glyphs once more. */
    @Override
    public boolean isEmbedded() {
        return true;
    }

    @Override
    public boolean hasGlyph(int code) {
        return true;
    }

    @Override
    public GeneralPath getNormalizedPath(int code) throws IOException {
        CodedGlyph glyph = understood.coded(code);
        GeneralPath path = glyph.isMapped() ? bundled(glyph) : byNumber(code);
        double units = 1 / getFontMatrix().getScaleX();
        path.transform(AffineTransform.getScaleInstance(units, units));
        return path;
    }

    /** A code that stands for no known character may be a glyph's number, and common fonts number Latin alike. */
    private GeneralPath byNumber(int code) throws IOException {
        var path = original instanceof PDVectorFont vectors
                ? new GeneralPath(vectors.getNormalizedPath(code))
                : new GeneralPath();
        path.transform(original.getFontMatrix().createAffineTransform());
        return path;
    }

    /** Returns the glyph's characters side by side, in em. */
    private GeneralPath bundled(CodedGlyph glyph) {
        var pen = new Paths2D();
        int[] characters = glyph.text().codePoints().toArray();
        double width = glyph.width() / characters.length;
        for (int i = 0; i < characters.length; i++) {
            int form = understood.isVertical() ? ACROSS.indexOf(characters[i]) : -1;
            trace(form < 0 ? characters[i] : DOWN.charAt(form), i * width, width, pen);
        }
        return pen.path();
    }

    private void trace(int character, double left, double width, Outline.Pen pen) {
        Font font = fonts.substitute(understood.traits(), character);
        if (font == null) {
            return;
        }
        int glyph = font.glyph(character);
        Outline outline = font.outline(glyph);
        double natural = font.advance(glyph);
        double stretch = natural > 0 && width > 0 ? Math.min(width / natural, WIDEST_STRETCH) : 1;
        double margin = natural > 0 ? Math.max(0, width - natural * stretch) / 2 : 0;
        if (outline != null) {
            outline.trace(new Matrix(stretch, 0, 0, 1, left + margin, 0), pen);
        }
    }

    /** The character collection tells which country's forms of the Han characters are meant. */
    private static COSDictionary dictionary() {
        var dictionary = new COSDictionary();
        dictionary.setName(COSName.BASE_FONT, "StandIn");
        dictionary.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
        return dictionary;
    }
}
