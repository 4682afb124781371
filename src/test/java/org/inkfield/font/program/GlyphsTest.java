package org.inkfield.font.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.inkfield.font.TestFonts.words;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import org.inkfield.font.TestFonts;
import org.inkfield.font.Traced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphsTest {
    private static final String SQUARE = "M100,0 L500,0 L500,400 L100,400 Z";

    private static Sfnt sfnt(TestFonts font) {
        return Sfnt.read(ByteBuffer.wrap(font.bytes()), 0);
    }

    private static Cff withLetter(String program) {
        return Cff.read(ByteBuffer.wrap(TestFonts.cff(TestFonts.code(program))));
    }

    @Test
    void placesTheComponentsOfATrueTypeGlyph() {
        assertThat(Traced.of(Glyphs.read(sfnt(TestFonts.trueType())).outline(4)))
                .isEqualTo("M500,0 L100,0 L100,400 L500,400 L500,0 Z M350,500 L250,500 L350,600 L350,500 Z");
    }

    @Test
    void impliesPointsBetweenControlPoints() {
        TestFonts font = TestFonts.trueType()
                .with("glyf", words(1, 0, 0, 600, 600, 3, 0, 0x0803, 0, 0, 600, 0, 0, 600, 0, -600))
                .with("loca", words(0, 16));
        assertThat(Traced.of(Glyphs.read(sfnt(font)).outline(0)))
                .startsWith("M300,0 C100,0 0,100 0,300 C0,500 100,600 300,600")
                .endsWith("300,0 Z");
    }

    @Test
    void refusesAGlyphThatIsBuiltFromItself() {
        TestFonts font = TestFonts.trueType()
                .with("glyf", words(-1, 0, 0, 0, 0, 0x3, 0, 0, 0))
                .with("loca", words(0, 9));
        assertThatThrownBy(() -> Glyphs.read(sfnt(font)).outline(0)).hasMessageContaining("a glyph is malformed");
    }

    @Test
    void readsNamesWidthsHintsSubroutinesAndAccentsOfCff() {
        Cff cff = Cff.read(ByteBuffer.wrap(TestFonts.cff()));
        assertThat(cff.isCidKeyed()).isFalse();
        assertThat(cff.name(4)).isEqualTo("Aacute");
        assertThat(cff.glyphOfCode('B')).isEqualTo(5);
        assertThat(cff.advance(1)).isEqualTo(0.25);
        assertThat(cff.advance(4)).isEqualTo(0.6);
        assertThat(Traced.of(cff.outline(2))).isEqualTo(SQUARE);
        assertThat(Traced.of(cff.outline(4))).isEqualTo(SQUARE + " M250,500 L350,600 L350,500 Z");
    }

    @Test
    void takesTheDefaultInstanceOfCff2() {
        assertThat(Traced.of(Glyphs.read(sfnt(TestFonts.variableOpenType())).outline(2)))
                .isEqualTo(SQUARE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3 4 5 6 7 8 rcurveline | C1,2 4,6 9,12 L16,20",
                "1 2 3 4 5 6 7 8 rlinecurve | L1,2 C4,6 9,12 16,20",
                "9 1 2 3 4 hhcurveto | C1,9 3,12 7,12",
                "9 1 2 3 4 vvcurveto | C9,1 11,4 11,8",
                "1 2 3 4 5 6 7 8 9 hvcurveto | C1,0 3,3 3,7 C3,12 9,19 17,28",
                "1 2 3 4 5 6 7 escape x22 | C1,0 3,3 7,3 C12,3 18,0 25,0",
                "1 2 3 4 5 6 7 8 9 escape x24 | C1,2 4,6 9,6 C15,6 22,14 31,0",
                "9 1 9 1 9 1 9 1 9 1 5 escape x25 | C9,1 18,2 27,3 C36,4 45,5 50,0",
                "6 2 escape x0c 1 4 escape x0b escape x1c rlineto | L-3,3"
            })
    void drawsEachOperator(String program, String path) {
        assertThat(Traced.of(withLetter("0 hmoveto " + program + " endchar").outline(2)))
                .isEqualTo("M0,0 " + path + " Z");
    }

    @Test
    void refusesAGlyphThatIsItsOwnAccent() {
        assertThatThrownBy(() -> withLetter("0 0 65 65 endchar").outline(2))
                .hasMessageContaining("a glyph is malformed");
    }

    @Test
    void readsAFaceOfACollection() {
        var data = ByteBuffer.wrap(TestFonts.collection(TestFonts.trueType(), TestFonts.openType()));
        assertThat(Glyphs.read(Sfnt.read(data, 0))).isInstanceOf(TrueTypeGlyphs.class);
        assertThat(Traced.of(Glyphs.read(Sfnt.read(data, 1)).outline(2))).isEqualTo(SQUARE);
    }

    @Test
    void readsBothKindsOfSegmentInACharacterMap() {
        byte[] segments = words(4, 44, 0, 6, 0, 0, 0, 'B', 'b', 0xFFFF, 0, 'A', 'a', 0xFFFF, -63, 0, 1, 0, 4, 0, 5, 0);
        Cmap cmap = Cmap.unicode(sfnt(TestFonts.trueType().with("cmap", words(0, 1, 3, 1, 0, 12), segments)));
        Map<Character, Integer> found = new TreeMap<>();
        cmap.forEach((code, glyph) -> found.put((char) code, glyph));
        assertThat(found).isEqualTo(Map.of('A', 2, 'B', 3, 'a', 5));
        assertThat(cmap.glyph(0x10041)).isZero();
    }
}
