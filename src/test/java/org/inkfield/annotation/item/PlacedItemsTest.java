package org.inkfield.annotation.item;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.RenderDestination;
import org.apache.pdfbox.text.PDFTextStripper;
import org.inkfield.Pdf;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.ByteString;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextOptions;
import org.inkfield.reading.TextSpan;
import org.inkfield.style.Color;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacedItemsTest {
    private static final Box BOX = new Box(100, 200, 80, 20);
    private static final Item TEXT = Item.create(
            1, BOX, Content.Text.of("Zoë (李) \\", 16, Color.rgb(0x102030)).wrapped());
    private static final Item TICK =
            Item.create(1, new Box(50, 60, 12, 12), new Content.Mark(Content.Shape.TICK, Color.BLACK));
    private static final byte[] BLANK = TestPdf.onePage("", "", "").bytes();

    @ParameterizedTest
    @ValueSource(strings = {"", "/Rotate 90", "/Rotate 270/CropBox[20 30 500 700]"})
    void everyKindIsReadBackWhereItWasPut(String pageEntries) throws IOException {
        List<Item> items = everyKind();
        byte[] saved = change(TestPdf.onePage("", pageEntries, "").bytes(), draft -> PlacedItems.write(draft, items));
        assertThat(PlacedItems.read(TestPdf.open(saved))).isEqualTo(items);
    }

    @Test
    void theRecoveryFormatKeepsEveryKind() throws IOException {
        List<Item> items = everyKind();
        assertThat(ItemCodec.decode(ItemCodec.encode(items))).isEqualTo(items);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/Rotate 90", "/Rotate 180"})
    void anotherReaderPrintsAnItemUprightInItsBox(String pageEntries) throws IOException {
        var corner = new Content.Ink(List.of(List.of(new Point(0, 1)), List.of(new Point(0.5, 1))), Color.BLACK);
        byte[] saved = change(
                TestPdf.onePage("", pageEntries, "").bytes(),
                draft -> PlacedItems.write(draft, List.of(Item.create(1, BOX, corner))));
        try (PDDocument other = Loader.loadPDF(saved)) {
            BufferedImage page = new PDFRenderer(other).renderImage(0, 2, ImageType.GRAY, RenderDestination.PRINT);
            int top = page.getHeight() - 2 * (int) BOX.top();
            assertThat(page.getRGB(200, top) & 0xFF).isLessThan(230);
            assertThat(page.getRGB(280, top) & 0xFF).isLessThan(230);
            assertThat(page.getRGB(360, top) & 0xFF).isEqualTo(255);
        }
    }

    @Test
    void otherAnnotationsStayAndDeletedItemsGo() throws IOException {
        byte[] linked = TestPdf.onePage("", "/Annots[5 0 R]", "", "<</Subtype/Link/Rect[0 0 9 9]>>")
                .bytes();
        byte[] both = change(linked, draft -> PlacedItems.write(draft, List.of(TEXT, TICK)));
        byte[] one = change(both, draft -> PlacedItems.write(draft, List.of(TICK)));
        try (PDDocument other = Loader.loadPDF(one)) {
            assertThat(other.getPage(0).getAnnotations())
                    .extracting(PDAnnotation::getSubtype)
                    .containsExactly("Link", "Stamp");
        }
        assertThat(PlacedItems.objectNumbers(TestPdf.open(both)))
                .containsAll(PlacedItems.objectNumbers(TestPdf.open(one)));
    }

    @Test
    void movingAPictureDoesNotStoreItAgain() throws IOException {
        Item picture = Item.create(1, BOX, picture());
        byte[] first = change(BLANK, draft -> PlacedItems.write(draft, List.of(picture)));
        byte[] second = change(first, draft -> PlacedItems.write(draft, List.of(picture.movedBy(5, 5))));
        assertThat(second.length - first.length).isLessThan(2000);
        assertThat(PlacedItems.read(TestPdf.open(second)).get(0).box().x()).isCloseTo(105, within(1e-3));
    }

    @Test
    void flatteningLeavesTextAndNoAnnotation() throws IOException {
        byte[] saved = change(BLANK, draft -> PlacedItems.write(draft, List.of(TEXT)));
        try (PDDocument other = Loader.loadPDF(change(saved, draft -> PlacedItems.flatten(draft, List.of(TEXT))))) {
            assertThat(other.getPage(0).getAnnotations()).isEmpty();
            assertThat(new PDFTextStripper().getText(other)).contains("Zoë (李) \\");
        }
    }

    @Test
    void whatALaterVersionWroteIsLeftAlone() {
        byte[] later = TestPdf.onePage(
                        "",
                        "/Annots[5 0 R]",
                        "",
                        "<</Subtype/Stamp/Rect[0 0 9 9]/Inkfield_Item<</Version 2/Kind/Tick>>>>")
                .bytes();
        assertThat(PlacedItems.read(TestPdf.open(later))).isEmpty();
    }

    @Test
    void aCharacterWithoutAFontIsRefusedWithItsPage() {
        Item item = TEXT.with(Content.Text.of(Character.toString(0x10FFF0), 12, Color.BLACK));
        assertThatThrownBy(() -> change(BLANK, draft -> PlacedItems.write(draft, List.of(item))))
                .isInstanceOf(PdfException.class)
                .hasMessageContainingAll("page 1", "U+10FFF0");
    }

    private static List<Item> everyKind() throws IOException {
        var ink = new Content.Ink(List.of(List.of(new Point(0, 0), new Point(0.25, 1))), Color.rgb(0x14286E));
        return List.of(
                TEXT,
                TICK,
                Item.create(1, BOX, ink),
                Item.create(1, BOX, picture()),
                Item.create(1, BOX, Content.Text.of("12", 9, Color.BLACK).spread(4, true)));
    }

    private static Content picture() throws IOException {
        var image = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 64, 64, new Random(1).ints(64 * 64).toArray(), 0, 64);
        var png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return new Content.Picture(ByteString.wrap(png.toByteArray()));
    }

    private static byte[] change(byte[] pdf, Consumer<Draft> change) {
        var draft = new Draft(TestPdf.open(pdf), FontLibrary.bundled(), warning -> {});
        change.accept(draft);
        return TestPdf.save(draft.snapshot());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/Rotate 90"})
    void itemsAreReadWithTheFieldsWhereTheyStand(String pageEntries) throws IOException {
        byte[] saved = change(
                TestPdf.onePage("", pageEntries, "").bytes(), draft -> PlacedItems.write(draft, List.of(TEXT, TICK)));
        try (Pdf pdf = new Drawn(saved).open()) {
            PageText page = pdf.text()
                    .withOptions(TextOptions.defaults().withFields(true))
                    .page(1);
            assertThat(page.text()).contains("Zoë (李)", "✓");
            TextSpan word = page.find("Zoë").get(0);
            assertThat(word.boxes()).singleElement().matches(box -> BOX.contains(box.center()) && box.width() > 20);
            assertThat(pdf.text().all()).isBlank();
        }
    }
}
