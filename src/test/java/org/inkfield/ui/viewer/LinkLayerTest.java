package org.inkfield.ui.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.inkfield.geometry.Box;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkLayerTest {
    private static final TestPdf PDF = TestPdf.of(
            "<</Type/Catalog/Pages 2 0 R/Dests<</notes[4 0 R/XYZ 0 500 0]>>>>",
            "<</Type/Pages/MediaBox[0 0 612 792]/Count 3/Kids[3 0 R 4 0 R 5 0 R]>>",
            "<</Type/Page/Parent 2 0 R/Annots[<</Subtype/Link/Rect[72 700 172 720]/Dest/notes>>]>>",
            "<</Type/Page/Parent 2 0 R>>",
            "<</Type/Page/Parent 2 0 R>>");

    @Test
    void aClickBringsThePlaceToTheTopAndStartsNoText(@TempDir Path home) {
        try (Journey journey = Journey.start(home, PDF.write(home.resolve("links.pdf")))) {
            var viewport = journey.click(1, 100, 710).tab().viewport();

            assertThat(journey.get(
                            () -> viewport.toOverlay(2, new Box(0, 500, 0, 0)).getMinY()))
                    .isCloseTo(0, within(2.0));
            assertThat(journey.type("a").tab().session().isModified()).isFalse();
        }
    }
}
