package org.inkfield.ui.controls.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.shape.SVGPath;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Matrix;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class AppearanceShapesTest {
    @Test
    void fitsAnAppearanceIntoItsRectangle() {
        Bounds drawn = shapesOf("2 3 4 4 re f").orElseThrow().get(0).getLayoutBounds();
        assertThat(drawn.getMinX()).isCloseTo(104, within(1e-4));
        assertThat(drawn.getMinY()).isCloseTo(206, within(1e-4));
    }

    @Test
    void leavesOutTheTextThatTheBoxHides() {
        List<Node> shapes = shapesOf("BT /F 10 Tf 0 5 Td (" + "l".repeat(50_000) + ") Tj ET")
                .orElseThrow();
        assertThat(shapes).hasSize(1);
        assertThat(((SVGPath) shapes.get(0)).getContent().chars().filter(command -> command == 'M'))
                .hasSizeBetween(9, 20);
    }

    @Test
    void givesUpOnPicturesAndOnEndlessDrawings() {
        assertThat(shapesOf("BI /W 1 /H 1 /BPC 8 /CS /G ID x EI")).isEmpty();
        assertThat(shapesOf("1 1 2 2 re f ".repeat(10_001))).isEmpty();
    }

    @Test
    void aStrokeIsNotFilled() {
        var line = (SVGPath) shapesOf("1 1 m 9 1 l 9 9 l S").orElseThrow().get(0);
        assertThat(line.getFill()).isNull();
        assertThat(line.contains(116, 208)).isFalse();
        assertThat(line.contains(118, 208)).isTrue();
    }

    private static Optional<List<Node>> shapesOf(String content) {
        String entries = "/Subtype/Form/BBox[0 0 20 20]/Resources<</Font<</F<</Subtype/Type1/BaseFont/Helvetica>>>>>>";
        Document document =
                TestPdf.onePage("", "", "", TestPdf.stream(entries, content)).document();
        return new AppearanceShapes(document, FontLibrary.bundled(), Dictionary.EMPTY)
                .of(document.stream(new Reference(5, 0)), new Box(100, 200, 40, 40), Matrix.IDENTITY);
    }
}
