package org.inkfield.font;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import org.inkfield.font.program.Cmap;
import org.inkfield.font.program.Sfnt;
import org.junit.jupiter.api.Test;

class BundledFontsTest {
    private static List<String[]> rows(String file) {
        return new String(BundledFonts.read(file), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\t"))
                .toList();
    }

    @Test
    void areTheFilesOfTheManifestAndStayUnderTheLimit() throws NoSuchAlgorithmException {
        List<String[]> manifest = rows("MANIFEST.tsv");
        long size = 0;
        for (String[] row : manifest.subList(1, manifest.size())) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(BundledFonts.bytes(row[0]));
            assertThat(HexFormat.of().formatHex(digest.digest())).as(row[0]).isEqualTo(row[3]);
            size += BundledFonts.bytes(row[0]).remaining();
        }
        assertThat(size).isBetween(30_000_000L, 45_000_000L);
        assertThat(rows("coverage.tsv")).hasSize(manifest.size() - 1);
    }

    @Test
    void haveExactlyWhatTheIndexSaysAndMayBeEmbedded() {
        for (String[] row : rows("coverage.tsv")) {
            var has = new BitSet();
            Cmap.unicode(Sfnt.read(BundledFonts.bytes(row[0]), 0)).forEach((code, glyph) -> has.set(code));
            assertThat(CoverageIndex.get().file(row[0]).characters()).as(row[0]).isEqualTo(has);
            Face face = OpenTypeFace.read(BundledFonts.bytes(row[0]), 0);
            assertThat(face.mayBeEmbedded() && face.mayBeSubset()).as(row[0]).isTrue();
        }
    }

    @Test
    void coverTheScriptsInModernUse() {
        String letters = "AαЖԱאبܐހߊकকਕકକகకಕകකกກཀကა가ሀᎠᐁកᠠⵏあアㄅ中ꀀꓐꔀꚠꤊꦲꨆꪀꯀᬓᮊᱚᥐᦀᨠᤁᰀ𐒰𐴀𑄇𖼀𞤀𞋀∑→✓😀";
        letters.codePoints()
                .forEach(letter -> assertThat(FontLibrary.bundled()
                                .substitute(Traits.PLAIN, letter)
                                .glyph(letter))
                        .as(Character.toString(letter))
                        .isPositive());
    }

    @Test
    void openOnAnInterruptedThread() {
        Thread.currentThread().interrupt();
        try {
            assertThat(BundledFonts.bytes("LICENSES.txt").isDirect()).isTrue();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
