package org.inkfield.font.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.TinyFonts;
import org.junit.jupiter.api.Test;

class Type1ProgramTest {
    private final Type1Glyphs glyphs = Type1Program.read(TinyFonts.type1(false)).glyphs();

    @Test
    void readsBinaryHexadecimalAndSegmentedFontsAlike() {
        for (byte[] bytes : List.of(TinyFonts.type1(false), TinyFonts.type1(true), TinyFonts.pfb())) {
            Type1Program font = Type1Program.read(bytes);

            assertThat(List.of(font.fontName(), font.weight())).containsExactly("Tiny", "Bold");
            assertThat(List.of(font.encodedName(1), font.encodedName(2), font.encodedName(255)))
                    .containsExactly("A", "B", "");
            assertThat(font.glyphs().advance(font.glyphs().glyphNamed("A"))).isEqualTo(0.6);
        }
    }

    @Test
    void drawsSubroutinesFromTheSideBearing() {
        assertThat(thousandths("A")).containsExactly(100L, 0L, 500L, 700L);
    }

    @Test
    void placesTheAccentOfAComposedLetter() {
        assertThat(thousandths("Aacute")).containsExactly(100L, 0L, 500L, 850L);
    }

    @Test
    void drawsAFlexAsTwoCurves() {
        assertThat(thousandths("flex")).containsExactly(0L, 0L, 600L, 20L);
    }

    @Test
    void refusesAGlyphThatNeverEnds() {
        assertThatThrownBy(() -> thousandths("loop"))
                .isInstanceOf(PdfException.class)
                .hasMessageContaining("a glyph is malformed");
    }

    private List<Long> thousandths(String name) {
        Box box = glyphs.outline(glyphs.glyphNamed(name)).bounds();
        return List.of(box.x(), box.y(), box.right(), box.top()).stream()
                .map(em -> Math.round(em * 1000))
                .toList();
    }
}
