package org.inkfield.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.inkfield.detect.Flat.box;
import static org.inkfield.detect.Flat.line;
import static org.inkfield.detect.Flat.option;
import static org.inkfield.detect.Flat.text;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.CCITTFactory;
import org.inkfield.field.Proposal;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.object.Matrix;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.raster.Request;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanTest {
    /** The box for Yes has a speck in it. */
    private static final String FORM = text(60, 666, "Surname") + box(120, 660, 250, 20)
            + text(60, 622, "Married?") + option(120, 620, "Yes") + option(180, 620, "No")
            + "124.7 624.7 0.5 0.5 re f" + text(60, 585, "Postcode") + box(120, 580, 16, 18) + box(136, 580, 16, 18)
            + box(152, 580, 16, 18)
            + text(60, 536, "Town") + "0.85 g 120 530 250 20 re f 0 g"
            + line(120, 470, 200) + text(120, 461, "Signature");

    private static final List<String> NAMED = List.of(
            "TEXT Surname",
            "RADIO Married=Yes",
            "RADIO Married=No",
            "COMB Postcode",
            "TEXT Town",
            "SIGNATURE Signature");

    private final List<Warning> warnings = new ArrayList<>();

    @BeforeEach
    void withoutTesseract() {
        System.setProperty(Tesseract.PROGRAM, "");
    }

    @AfterEach
    void restore() {
        System.clearProperty(Tesseract.PROGRAM);
    }

    @ParameterizedTest
    @CsvSource({"DCT, 3", "DCT, -4.5", "JPX, 1", "CCITTFax, -2", "JBIG2, 0"})
    void theFieldsOfASkewedScanAreWhereThePageShowsThem(String filter, double degrees) throws IOException {
        List<Proposal> found = detect(filter, degrees, "");
        assertThat(Flat.summaries(found))
                .startsWith("TEXT Field 1", "CHECK_BOX Field 2", "CHECK_BOX Field 3", "COMB Field 4");
        // One bit for each pixel loses the pale field.
        assertThat(found).hasSize(filter.length() == 3 ? 6 : 5);
        Point middle = turn(degrees).apply(185, 625);
        assertThat(found.get(2).placement().box().center().x()).isCloseTo(middle.x(), within(1.0));
        assertThat(found.get(2).placement().box().center().y()).isCloseTo(middle.y(), within(1.0));
        assertThat(warnings).extracting(Warning::code).containsExactly("detect.scan-not-read");
    }

    @Test
    void aScanOnItsSideIsReported() throws IOException {
        detect("DCT", 90, "");
        assertThat(warnings).extracting(Warning::code).contains("detect.page-not-upright");
    }

    @Test
    void aTextLayerGivesTheNames() throws IOException {
        String layer = placed(2) + " 3 Tr " + FORM.replaceAll("re [Sf]", "re n").replace("l S", "l n");
        assertThat(Flat.summaries(detect("DCT", 2, layer))).isEqualTo(NAMED);
        assertThat(warnings).isEmpty();
    }

    @Test
    void tesseractGivesTheNamesWhereItIsInstalled() throws IOException {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, "tesseract").canExecute()));
        restore();
        assertThat(Flat.summaries(detect("DCT", 2, "")))
                .contains("TEXT Surname", "COMB Postcode", "SIGNATURE Signature");
    }

    @Test
    void tesseractsUnsureWordsAreLeftOut() {
        String table = "level\tpage_num\n4\t1\t1\t1\t1\t0\t30\t60\t150\t30\t-1\t\n"
                + "5\t1\t1\t1\t1\t1\t30\t60\t90\t30\t96.5\tName\n5\t1\t1\t1\t1\t2\t150\t60\t30\t30\t12\t~~\n";
        assertThat(Tesseract.lines(table, 300)).singleElement().satisfies(line -> {
            assertThat(line).extracting(Phrase::text).containsExactly("Name");
            assertThat(line.get(0).box().center().y()).isCloseTo(75, within(0.01));
        });
        assertThat(Tesseract.lines(table.replace("96.5", "55"), 300))
                .as("a page with no sure word")
                .isEmpty();
    }

    private static Matrix turn(double degrees) {
        return Matrix.translation(-306, -396).then(Matrix.rotation(degrees)).then(Matrix.translation(306, 396));
    }

    private static String placed(double degrees) {
        Matrix m = turn(degrees);
        return String.format(Locale.ROOT, " %f %f %f %f %f %f cm ", m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
    }

    private List<Proposal> detect(String filter, double degrees, String over) throws IOException {
        BufferedImage scan = scan(degrees);
        boolean bilevel = filter.length() > 3;
        String entries = "/Subtype/Image/ColorSpace/DeviceGray/Width " + scan.getWidth() + "/Height " + scan.getHeight()
                + "/BitsPerComponent " + (bilevel ? 1 : 8) + "/Filter/" + filter + "Decode"
                + (filter.equals("CCITTFax") ? "/DecodeParms<</K -1/Columns " + scan.getWidth() + ">>" : "");
        var file = new ByteArrayOutputStream();
        if (bilevel) {
            file.write(filter.equals("JBIG2") ? jbig2(scan) : fax(scan));
        } else {
            assertThat(ImageIO.write(scan, filter.equals("JPX") ? "jpeg2000" : "jpeg", file))
                    .isTrue();
        }
        TestPdf pdf = TestPdf.onePage(
                "",
                "/Resources<</XObject<</I 5 0 R>>" + Flat.FONTS + ">>",
                "q 612 0 0 792 0 0 cm /I Do Q" + over,
                TestPdf.stream(entries, file.toByteArray()));
        return new FieldDetector(pdf.document(), warnings::add).detect(1);
    }

    /** Returns the form on grey, noisy paper that gets darker towards its foot. */
    private static BufferedImage scan(double degrees) {
        Document form = Flat.page(placed(degrees) + FORM).document();
        BufferedImage clean = new Rasterizer(
                        form, PageTree.read(form, form.catalog()), FontLibrary.bundled(), warning -> {})
                .render(Request.wholePage(1, new Box(0, 0, 612, 792), 2.5, Set.of()), () -> false);
        var scan = new BufferedImage(clean.getWidth(), clean.getHeight(), BufferedImage.TYPE_BYTE_GRAY);
        var noise = new Random(1);
        for (int y = 0; y < scan.getHeight(); y++) {
            for (int x = 0; x < scan.getWidth(); x++) {
                int grey = (clean.getRGB(x, y) & 0xFF) * 4 / 5 + 25 - y / 100 + noise.nextInt(17) - 8;
                scan.getRaster().setSample(x, y, 0, grey);
            }
        }
        return scan;
    }

    private static byte[] fax(BufferedImage scan) throws IOException {
        var bits = new BufferedImage(scan.getWidth(), scan.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < scan.getHeight(); y++) {
            for (int x = 0; x < scan.getWidth(); x++) {
                bits.getRaster().setSample(x, y, 0, scan.getRaster().getSample(x, y, 0) > 140 ? 1 : 0);
            }
        }
        try (var document = new PDDocument();
                InputStream data = CCITTFactory.createFromImage(document, bits)
                        .getCOSObject()
                        .createRawInputStream()) {
            return data.readAllBytes();
        }
    }

    /** A page's information, and one generic region that is coded as a fax is. ITU-T T.88, 7.4.6 and 7.4.8. */
    private static byte[] jbig2(BufferedImage scan) throws IOException {
        byte[] coded = fax(scan);
        return ByteBuffer.allocate(59 + coded.length)
                .putInt(0)
                .put(new byte[] {48, 0, 1})
                .putInt(19)
                .putInt(scan.getWidth())
                .putInt(scan.getHeight())
                .put(new byte[11])
                .putInt(1)
                .put(new byte[] {38, 0, 1})
                .putInt(18 + coded.length)
                .putInt(scan.getWidth())
                .putInt(scan.getHeight())
                .put(new byte[9])
                .put((byte) 1)
                .put(coded)
                .array();
    }
}
