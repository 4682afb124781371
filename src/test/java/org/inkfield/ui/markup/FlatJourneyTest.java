package org.inkfield.ui.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javax.imageio.ImageIO;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.markup.model.ItemsPart;
import org.inkfield.ui.testing.Journey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlatJourneyTest {
    /** A row of three cells, a box for a line of text and a square. */
    private static final String BOXES =
            "100 700 16 18 re 116 700 16 18 re 132 700 16 18 re 100 660 200 18 re 100 620 14 14 re S";

    @TempDir
    Path home;

    private Path file;

    @BeforeEach
    void writePage() {
        file = TestPdf.onePage("", "", BOXES).write(home.resolve("flat.pdf"));
    }

    @Test
    void textTypedAnywhereStaysEditableAfterSavingAndReopening() {
        try (Journey journey = Journey.start(home, file)) {
            journey.click(1, 300, 500).type("Zoë 李").press(KeyCode.SHORTCUT, KeyCode.S);
            assertThat(journey.<Label>find("#pointer-position").getText())
                    .matches("X (299|300)\\.\\d +Y (499|500)\\.\\d pt");
        }
        try (Journey journey = Journey.start(home, file)) {
            journey.click(1, 305, 500).press(KeyCode.END).type("明");
            assertThat(items(journey))
                    .singleElement()
                    .extracting(FlatJourneyTest::describe)
                    .isEqualTo("Zoë 李明");
        }
    }

    @Test
    void tabFindsThePrintedBoxesAndKeepsWhatIsTypedMeanwhile() {
        try (Journey journey = Journey.start(home, file)) {
            journey.press(KeyCode.TAB)
                    .type("123")
                    .press(KeyCode.TAB)
                    .type("Acme Ltd")
                    .press(KeyCode.TAB)
                    .press(KeyCode.SPACE)
                    .type(" ");
            var session = journey.tab().session();
            journey.waitUntil(() -> session.state().get(ItemsPart.ITEMS).size() == 3);
            List<Item> items = items(journey);
            assertThat(items).extracting(FlatJourneyTest::describe).containsExactly("123", "Acme Ltd", "CROSS");
            assertThat(((Content.Text) items.get(0).content()).cells()).isEqualTo(3);
            assertThat(items.get(0).box().x()).isCloseTo(100, within(0.5));
            assertThat(items.get(2).box().center().y()).isCloseTo(627, within(0.5));
        }
    }

    @Test
    void aMarkIsDraggedNudgedAndPutExactly() {
        try (Journey journey = Journey.start(home, file)) {
            journey.choose("tick-tool").click(1, 300, 500);
            Box placed = items(journey).get(0).box();
            journey.robot().drag(journey.onScreen(1, 300, 500)).dropTo(journey.onScreen(1, 340, 520));
            assertThat(items(journey.settle()).get(0).box().x()).isCloseTo(placed.x() + 40, within(1.5));
            assertThat(items(journey.press(KeyCode.SHORTCUT, KeyCode.Z)).get(0).box())
                    .isEqualTo(placed);
            assertThat(items(journey.press(KeyCode.SHIFT, KeyCode.UP))
                            .get(0)
                            .box()
                            .y())
                    .isEqualTo(placed.y() + 10);
            journey.choose("item-inspect").type("1 in").press(KeyCode.ENTER);
            assertThat(items(journey).get(0).box().x()).isCloseTo(72, within(1e-9));
            assertThat(items(journey.press(KeyCode.ESCAPE).press(KeyCode.DELETE)))
                    .isEmpty();
        }
    }

    @Test
    void aToolChosenAfterTabIsUsedInThatBox() {
        try (Journey journey = Journey.start(home, file)) {
            journey.press(KeyCode.TAB)
                    .press(KeyCode.TAB)
                    .press(KeyCode.TAB)
                    .type("x")
                    .press(KeyCode.BACK_SPACE);
            var session = journey.tab().session();
            journey.waitUntil(() -> !session.undoLabelProperty().get().isEmpty());
            journey.choose("tick-tool").waitUntil(session::isModified);
            assertThat(items(journey)).singleElement().satisfies(tick -> {
                assertThat(describe(tick)).isEqualTo("TICK");
                assertThat(tick.box().center().x()).isCloseTo(107, within(0.5));
            });
        }
    }

    @Test
    void aPictureStandsUpright() throws IOException {
        var image = new BufferedImage(80, 80, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 40 * 40; i++) {
            image.setRGB(i % 40, i / 40, 0xFF0000);
        }
        Path png = home.resolve("corner.png");
        ImageIO.write(image, "png", png.toFile());
        try (Journey journey = Journey.start(home, file)) {
            journey.dialogs().answer(png);
            Box box = items(journey.choose("picture-tool").click(1, 300, 400))
                    .get(0)
                    .box();
            Image shown = journey.picture(1, box);
            assertThat(shown.getPixelReader().getColor(15, 15)).isEqualTo(Color.RED);
            assertThat(shown.getPixelReader().getColor(15, (int) shown.getHeight() - 15))
                    .isEqualTo(Color.BLACK);
        }
    }

    private static List<Item> items(Journey journey) {
        return journey.state().get(ItemsPart.ITEMS);
    }

    private static String describe(Item item) {
        return item.content() instanceof Content.Text text
                ? text.text()
                : ((Content.Mark) item.content()).shape().name();
    }
}
