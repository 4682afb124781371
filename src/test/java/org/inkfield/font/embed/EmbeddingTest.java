package org.inkfield.font.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.apache.fontbox.cff.CFFCIDFont;
import org.apache.fontbox.cff.CFFParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.file.Document;
import org.inkfield.file.Edit;
import org.inkfield.font.FileFont;
import org.inkfield.font.Font;
import org.inkfield.font.FontLibrary;
import org.inkfield.font.TestFonts;
import org.inkfield.font.Traced;
import org.inkfield.font.Traits;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.font.program.Sfnt;
import org.inkfield.font.program.TrueTypeGlyphs;
import org.inkfield.object.Name;
import org.inkfield.testing.Sheet;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.Typesetter;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EmbeddingTest {
    private static final FileFont TINY = TestFonts.read(TestFonts.trueType().bytes());

    private static Line line(String text, Font font, double size) {
        return Typesetter.shape(text, FontLibrary.bundled().chain(font)).line(size);
    }

    private static Sheet sheet(String text, Font font) {
        return new Sheet().draw(line(text, font, 100), 100, 100);
    }

    private static Sfnt program(Sheet sheet) {
        return Sfnt.read(ByteBuffer.wrap(sheet.programs().get(0)), 0);
    }

    static Stream<Named<byte[]>> formats() {
        return Stream.of(
                Named.of("TrueType", TestFonts.trueType().bytes()),
                Named.of("CFF", TestFonts.openType().bytes()),
                Named.of("CFF2", TestFonts.variableOpenType().bytes()),
                Named.of("collection", TestFonts.collection(TestFonts.openType(), TestFonts.trueType())),
                Named.of("Type 1", TestFonts.type1("")));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void anotherReaderDrawsAndCopiesEveryFormat(byte[] file) throws IOException {
        try (PDDocument read = Loader.loadPDF(sheet("A A", TestFonts.read(file)).save())) {
            assertThat(new PDFTextStripper().getText(read).strip()).isEqualTo("A A");
            BufferedImage page = new PDFRenderer(read).renderImage(0);
            List<Integer> edges = Stream.iterate(1, x -> x < Sheet.SIDE, x -> x + 1)
                    .filter(x -> isDark(page, x) != isDark(page, x - 1))
                    .toList();
            assertThat(edges).containsExactly(110, 150, 195, 235);
        }
    }

    private static boolean isDark(BufferedImage page, int x) {
        return (page.getRGB(x, Sheet.SIDE - 120) & 0xFF) < 128;
    }

    @Test
    void bringsThePartsOfACompositeGlyphAndTheUsersHints() {
        Sfnt subset = program(sheet("Á", TINY));
        assertThat(new TrueTypeGlyphs(subset).count()).isEqualTo(4);
        assertThat(Traced.of(new TrueTypeGlyphs(subset).outline(1))).isEqualTo(Traced.of(TINY.outline(4)));
        assertThat(subset.has("prep")).isTrue();
    }

    @Test
    void writesATrueTypeFileThatSumsToTheMagicNumber() {
        ByteBuffer file = ByteBuffer.wrap(
                sheet("Жё", PdfFont.standard("Helvetica")).programs().get(0));
        assertThat(Sfnt.read(file, 0).has("fpgm")).isFalse();
        int sum = 0;
        while (file.hasRemaining()) {
            sum += file.getInt();
        }
        assertThat(sum).isEqualTo(0xB1B0AFBA);
    }

    @Test
    void embedsEveryGlyphWhereTheLicenceForbidsSubsets() {
        Sheet sheet =
                sheet("A", TestFonts.read(TestFonts.trueType().os2(400, 0x100).bytes()));
        assertThat(new TrueTypeGlyphs(program(sheet)).count()).isEqualTo(6);
        assertThat(sheet.fonts().get(0).get("BaseFont")).isEqualTo(new Name(TestFonts.NAME));
    }

    @Test
    void writesCidKeyedCffThatAnotherParserReads() throws IOException {
        byte[] program = sheet("一二", PdfFont.standard("Helvetica")).programs().get(0);
        var cff = (CFFCIDFont)
                new CFFParser().parse(new RandomAccessReadBuffer(program)).get(0);
        assertThat(cff.getName()).matches("[A-Z]{6}\\+NotoSansCJKsc-Regular");
        assertThat(cff.getNumCharStrings()).isEqualTo(3);
        assertThat(cff.getType2CharString(1).getWidth()).isEqualTo(1000);
        assertThat(cff.getType2CharString(1).getBounds().getHeight()).isBetween(60.0, 100.0);
        assertThat(cff.getType2CharString(2).getBounds().getHeight()).isGreaterThan(500);
    }

    @Test
    void keepsFiveScriptsSmallAndTheSameEveryTime() {
        Font helvetica = PdfFont.standard("Helvetica");
        byte[] saved = sheet("Tこhれiはs 李明 سارة प्रिया", helvetica).save();
        assertThat(saved.length - sheet("", helvetica).save().length).isLessThan(10_000);
        assertThat(sheet("Tこhれiはs 李明 سارة प्रिया", helvetica).save()).isEqualTo(saved);
    }

    @Test
    void growsOneSubsetBetweenFlushes() {
        Sheet sheet = sheet("A", TINY);
        Object before = sheet.fonts().get(0).get("BaseFont");
        sheet.draw(line("´A", TINY, 9), 0, 0);
        assertThat(sheet.fonts())
                .singleElement()
                .satisfies(font -> assertThat(font.get("BaseFont")).isNotEqualTo(before));
        assertThat(new TrueTypeGlyphs(program(sheet)).count()).isEqualTo(3);
    }

    @Test
    void writesAgainAfterTheEditWentBack() {
        Document empty = Document.empty();
        Edit edit = empty.edit();
        var embedder = new Embedder(edit);
        Subset subset = embedder.subset(TINY);
        subset.code(SubsetGlyph.of(TINY, 2), "A");
        embedder.flush();
        edit.restore(empty);
        embedder.flush();
        assertThat(edit.dictionary(subset.reference()).get("Subtype")).isEqualTo(new Name("Type0"));
    }

    @Test
    void givesAGlyphACodeForEachTextAndStartsAgainBeforeCodesRunOut() {
        var font = (FileFont) FontLibrary.bundled().chain(Traits.PLAIN).primary();
        var embedder = new Embedder(Document.empty().edit());
        Subset first = embedder.subset(font);
        assertThat(List.of("Ω", "\u2126", "Ω").stream().map(text -> first.code(SubsetGlyph.of(font, 9), text)))
                .containsExactly(1, 2, 1);
        for (int i = 0; i < 33_000; i++) {
            first.code(SubsetGlyph.blank(0).plus(i % 100, i / 100 / 1000.0, 0), "x");
        }
        assertThat(embedder.subset(font)).isNotSameAs(first);
    }
}
