package org.inkfield.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.inkfield.file.Document;
import org.inkfield.geometry.Point;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTreeTest {
    private static PageTree tree(String root, String third) {
        Document document =
                TestPdf.of("<</Type/Catalog/Pages 2 0 R>>", root, third).document();
        return PageTree.read(document, document.catalog());
    }

    @ParameterizedTest
    @CsvSource({
        "'', 600, 800, 100, 200",
        "/CropBox[50 70 550 700], 500, 630, 50, 130",
        "/CropBox[700 900 800 950], 600, 800, 100, 200",
        "/Rotate 90, 800, 600, 200, 500",
        "/Rotate -90, 800, 600, 600, 100",
        "/Rotate 540, 600, 800, 500, 600",
        "/Rotate 45, 600, 800, 100, 200",
        "/UserUnit 2, 1200, 1600, 200, 400",
        "/MediaBox[0 0 0 0], 612, 792, 100, 200"
    })
    void placesUserSpaceOnTheDisplayedPage(String entries, double width, double height, double x, double y) {
        PageGeometry geometry = tree(
                        "<</Type/Pages/Kids[3 0 R]/MediaBox[600 800 0 0]>>", "<</Type/Page" + entries + ">>")
                .page(1)
                .geometry();
        assertThat(new Point(geometry.width(), geometry.height())).isEqualTo(new Point(width, height));
        assertThat(geometry.toDisplay().apply(100, 200)).isEqualTo(new Point(x, y));
    }

    @Test
    void aLoopAWrongCountAndAMissingKidCostNothing() {
        PageTree tree = tree("<</Type/Pages/Kids[2 0 R 9 0 R 3 0 R]/Count 7>>", "<</Type/Page>>");
        assertThat(tree.count()).isEqualTo(1);
        assertThatThrownBy(() -> tree.page(2)).hasMessage("There is no page 2. The document has only page 1.");
    }

    @Test
    void aDocumentWithoutPagesAsksForOne() {
        assertThatThrownBy(() ->
                        tree("<</Type/Pages/Kids[]/Count 0>>", "<</Type/Page>>").page(1))
                .hasMessage("There is no page 1. The document has no pages; add one first.");
    }
}
