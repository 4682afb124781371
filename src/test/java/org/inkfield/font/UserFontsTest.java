package org.inkfield.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.font.TestFonts.words;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.inkfield.font.pdf.PdfFont;
import org.inkfield.problem.PdfException;
import org.inkfield.typeset.Typesetter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UserFontsTest {
    private static final Traits BOLD = new Traits(Traits.Family.SANS, true, false);

    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private void assertRefused(byte[] bytes, String reason) throws IOException {
        Path file = file("bad.ttf", bytes);
        assertThatThrownBy(() -> FontLibrary.of(List.of(file), "")).isInstanceOfSatisfying(PdfException.class, e -> {
            assertThat(e.kind()).isEqualTo(PdfException.Kind.FONT);
            assertThat(e.place()).isEqualTo(file.toString());
            assertThat(e.reason()).contains(reason);
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0x2, 0x200, 0x208})
    void refusesByNameAFontThatMayNotBeEmbedded(int fsType) throws IOException {
        assertRefused(TestFonts.trueType().os2(400, fsType).bytes(), "the font Tiny-Regular forbids embedding");
        assertRefused(TestFonts.type1("/FSType " + fsType + " def"), "the font Tiny-Regular forbids embedding");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x4, 0x8, 0x6, 0x100})
    void takesAFontThatMayBeEmbedded(int fsType) {
        assertThat(TestFonts.read(TestFonts.trueType().os2(400, fsType).bytes()).glyph('A'))
                .isEqualTo(2);
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        byte[] whole = TestFonts.trueType().bytes();
        assertRefused(new byte[0], "not a font file");
        assertRefused("<html>".getBytes(StandardCharsets.US_ASCII), "not a font file");
        assertRefused("wOF2....".getBytes(StandardCharsets.US_ASCII), "web font");
        assertRefused(Arrays.copyOf(whole, whole.length - 20), "cut short");
        assertRefused(Arrays.copyOf(whole, 200), "cut short");
        assertRefused(TestFonts.trueType().without("cmap").bytes(), "which Unicode characters");
        assertRefused(
                TestFonts.trueType().without("glyf").with("CBDT", words(3, 0)).bytes(), "no outlines");
        assertThatThrownBy(() -> FontLibrary.of(List.of(folder.resolve("gone.ttf")), ""))
                .hasMessageContaining("gone.ttf: There is no such font file.");
        assertThatThrownBy(() -> FontLibrary.of(List.of(folder), "")).hasMessageContaining("not a font file");
    }

    @Test
    void comesAfterTheOwnFontAndOnlyWithGlyphsThatHaveOutlines() throws IOException {
        FontLibrary library =
                FontLibrary.of(List.of(file("a.ttf", TestFonts.trueType().bytes())), "");
        assertThat(Typesetter.shape("1AB", library.chain(PdfFont.standard("Symbol")))
                        .line(1)
                        .runs())
                .extracting(run -> run.font().name())
                .satisfies(names -> assertThat(names.subList(0, 2)).isEqualTo(List.of("Symbol", TestFonts.NAME)))
                .hasSize(3);
    }

    @Test
    void findsTheLettersOfASymbolFontInItsPrivateArea() {
        byte[] map = words(0, 1, 3, 0, 0, 12, 6, 12, 0, 0xF041, 1, 2);
        FileFont font = TestFonts.read(TestFonts.trueType().with("cmap", map).bytes());
        assertThat(Typesetter.shape("A", FontLibrary.bundled().chain(font))
                        .line(1)
                        .runs()
                        .get(0)
                        .glyph(0))
                .isEqualTo(2);
    }

    @Test
    void prefersTheFamilysBoldToThickening() throws IOException {
        Path regular = file("regular.ttf", TestFonts.trueType().bytes());
        Path bold = file("bold.ttf", TestFonts.trueType().os2(700, 0).bytes());
        FontLibrary both = FontLibrary.of(List.of(bold, regular), "");
        assertThat(((FileFont) both.chain(BOLD).primary()).place().toString()).endsWith("bold.ttf");
        assertThat(((FileFont) both.chain(Traits.PLAIN).primary()).place().toString())
                .endsWith("regular.ttf");
        assertThat(FontLibrary.of(List.of(regular), "").chain(BOLD).primary().name())
                .endsWith("-Thickened");
    }

    @Test
    void thickensOutwardsWhicheverWayTheContoursRun() {
        for (TestFonts format : List.of(TestFonts.trueType(), TestFonts.openType())) {
            FileFont bold = TestFonts.read(format.bytes()).styled(BOLD);
            assertThat(bold.ink(2).x()).isCloseTo(0.083, within(1e-4));
            assertThat(bold.ink(2).top()).isCloseTo(0.417, within(1e-4));
            assertThat(bold.advance(2)).isEqualTo(0.6);
        }
    }

    @Test
    void readsAFileOnceUntilItChanges() throws IOException {
        Path file = file("a.ttf", TestFonts.trueType().bytes());
        FileFont first = UserFonts.open(file);
        assertThat(UserFonts.open(file)).isSameAs(first);
        Files.write(file, TestFonts.trueType().os2(700, 0).bytes());
        assertThat(UserFonts.open(file).traits().bold()).isTrue();
    }
}
