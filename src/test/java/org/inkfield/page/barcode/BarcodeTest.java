package org.inkfield.page.barcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.GlobalHistogramBinarizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.compose.Flow;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.style.BarcodeType;
import org.inkfield.testing.Drawn;
import org.inkfield.testing.Scanned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BarcodeTest {
    private final List<Warning> warnings = new ArrayList<>();

    private Drawn stamped(BarcodeType type, String content, Box box) {
        try (Pdf pdf = Pdf.create(Options.defaults().withWarningListener(warnings::add))) {
            pdf.pages().add(new PageSize(300, 160)).canvas().barcode(type, content, box, "");
            return Drawn.of(pdf);
        }
    }

    private Drawn stamped(BarcodeType type, String content) {
        return stamped(type, content, new Box(20, 20, 260, 120));
    }

    @ParameterizedTest
    @CsvSource({
        "QR, Grüße 李明 سارة 😀, Grüße 李明 سارة 😀",
        "DATA_MATRIX, Grüße 李明 😀, Grüße 李明 😀",
        "PDF417, Grüße 李明 😀, Grüße 李明 😀",
        "CODE_128, A-0042 x, A-0042 x",
        "QR, 東京都, 東京都",
        "QR, \\<FNC1>a\\<FNC2>, \\<FNC1>a\\<FNC2>",
        "DATA_MATRIX, \\<FNC1>a\\<FNC3>, \\<FNC1>a\\<FNC3>",
        "PDF417, \\<FNC1>a\\<FNC4>, \\<FNC1>a\\<FNC4>",
        "DATA_MATRIX, {1AA*A>1* *BB1*;é李, {1AA*A>1* *BB1*;é李",
        "CODE_128_TEXT, A-0042 x, A-0042 x",
        "GS1_128_TEXT, (10)A7(21)9, ]C110A7\u001D219",
        "EAN_13, 400638133393, 4006381333931",
        "EAN_8, 96385074, 96385074",
        "GS1_128, (01)09506000134352(10)A7(21)9, ]C1010950600013435210A7\u001D219"
    })
    void aScannerReadsWhatWasDrawn(BarcodeType type, String content, String read) {
        assertThat(Scanned.of(stamped(type, content)).getText()).isEqualTo(read);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aGs1DataMatrixSaysThatItIsOne() {
        var read = Scanned.of(stamped(BarcodeType.GS1_DATA_MATRIX, "(10)A7(17)260304"));

        assertThat(read.getResultMetadata()).containsEntry(ResultMetadataType.SYMBOLOGY_IDENTIFIER, "]d2");
        assertThat(read.getText()).endsWith("10A7\u001D17260304");
    }

    @ParameterizedTest
    @EnumSource(names = {"QR", "DATA_MATRIX", "PDF417", "CODE_128"})
    void anyMixOfCharactersComesBack(BarcodeType type) throws NotFoundException {
        var random = new Random(16);
        List<String> alphabets = List.of("0123456789", "ABCXYZ 019", "abcxyz ", "*>\r\n\t\\{}~;@", "äñé€", "李明😀ы");
        for (int round = 0; round < 150; round++) {
            var content = new StringBuilder("A");
            for (int run = random.nextInt(5); run >= 0; run--) {
                int[] letters = alphabets
                        .get(random.nextInt(type == BarcodeType.CODE_128 ? 4 : 6))
                        .codePoints()
                        .toArray();
                random.ints(1 + random.nextInt(15), 0, letters.length)
                        .forEach(i -> content.appendCodePoint(letters[i]));
            }
            assertThat(decoded(Encoder.encode(type, content.toString()), type)).isEqualTo(content.toString());
        }
    }

    private static String decoded(Modules modules, BarcodeType type) throws NotFoundException {
        int width = 2 * (modules.width() + 24);
        int height = 2 * (modules.height() + 24);
        int[] pixels = new int[width * height];
        for (int i = 0; i < pixels.length; i++) {
            int x = i % width / 2 - 12;
            int y = modules.height() == 1 ? 0 : i / width / 2 - 12;
            pixels[i] = modules.isDark(x, y) ? 0 : 0xFFFFFF;
        }
        BarcodeFormat format = switch (type) {
            case QR -> BarcodeFormat.QR_CODE;
            case PDF417 -> BarcodeFormat.PDF_417;
            default -> BarcodeFormat.valueOf(type.name());
        };
        var bitmap = new BinaryBitmap(new GlobalHistogramBinarizer(new RGBLuminanceSource(width, height, pixels)));
        return new MultiFormatReader()
                .decode(
                        bitmap,
                        Map.of(DecodeHintType.PURE_BARCODE, true, DecodeHintType.POSSIBLE_FORMATS, List.of(format)))
                .getText();
    }

    @Test
    void modulesStaySquareInsideTheirQuietZone() {
        // Version 1 has 21 modules, and 4 blank ones on each side.
        Box ink = stamped(BarcodeType.QR, "A", new Box(20, 20, 260, 116)).ink(1);

        assertThat(ink.width()).isBetween(83.0, 86.0);
        assertThat(ink.height()).isBetween(83.0, 86.0);
    }

    @Test
    void aGs1DataMatrixMayHoldARunThatSuitsX12() {
        var read = Scanned.of(stamped(BarcodeType.GS1_DATA_MATRIX, "(10)-A*B*C*D*E*F*G*H*I(21)*A*B*C*D*E*F*G*H;(22)x"));

        assertThat(read.getText()).endsWith("10-A*B*C*D*E*F*G*H*I\u001D21*A*B*C*D*E*F*G*H;\u001D22x");
    }

    @Test
    void aQrCodeStaysAtLevelMWhereThereIsRoomForMore() {
        assertThat(Scanned.of(stamped(BarcodeType.QR, "A")).getResultMetadata())
                .containsEntry(ResultMetadataType.ERROR_CORRECTION_LEVEL, "M");
    }

    @Test
    void code128ShowsItsContentOnRequest() {
        assertThat(stamped(BarcodeType.CODE_128_TEXT, "A-0042\tx").text().strip())
                .isEqualTo("A-0042 x");
        assertThat(stamped(BarcodeType.CODE_128, "A-0042").text()).isBlank();
    }

    @Test
    void warnsOfTwelveDigitsThatAreAUpc() {
        stamped(BarcodeType.EAN_13, "0036000291452");
        assertThat(warnings).isEmpty();

        stamped(BarcodeType.EAN_13, "036000291452");
        assertThat(warnings).map(Warning::code).containsExactly("barcode.may-be-upc");
    }

    @Test
    void anEanShowsItsDigits() {
        assertThat(stamped(BarcodeType.EAN_13, "400638133393").text().replace(" ", ""))
                .isEqualTo("4006381333931");
    }

    @ParameterizedTest
    @CsvSource({
        "QR, ' ', barcode.empty",
        "CODE_128, a\\<FNC1>, barcode.character",
        "GS1_128, (10)A[21]9, barcode.not-gs1",
        "GS1_128, (10), barcode.not-gs1",
        "GS1_128, (10)123456789012345678901, barcode.not-gs1",
        "CODE_128, Señor, barcode.character",
        "EAN_13, 4006381333932, barcode.wrong-check-digit",
        "EAN_13, 40063813339, barcode.not-an-article-number",
        "EAN_8, 9638507x, barcode.not-an-article-number",
        "GS1_128, 0109506000134352, barcode.not-gs1",
        "GS1_128, (01)0950600013435, barcode.not-gs1",
        "GS1_128, (17)261304, barcode.not-gs1",
        "GS1_DATA_MATRIX, (01)09506000134353, barcode.wrong-check-digit"
    })
    void refusesWhatATypeCannotHold(BarcodeType type, String content, String code) {
        assertThat(catchThrowableOfType(PdfException.class, () -> Barcode.of(type, content))
                        .code())
                .isEqualTo(code);
    }

    @ParameterizedTest
    @EnumSource(names = {"QR", "DATA_MATRIX", "PDF417", "CODE_128"})
    void refusesTooMuch(BarcodeType type) {
        assertThat(catchThrowableOfType(PdfException.class, () -> Barcode.of(type, "aZ~".repeat(1200)))
                        .code())
                .isEqualTo("barcode.too-long");
    }

    @Test
    void warnsOfACodeThatMayNotScan() {
        stamped(BarcodeType.QR, "A", new Box(20, 20, 15, 15));
        stamped(BarcodeType.CODE_128, "A", new Box(20, 20, 200, 5));
        stamped(BarcodeType.QR, "A", new Box(250, 20, 100, 100));

        assertThat(warnings)
                .map(Warning::code)
                .containsExactly("barcode.too-small", "barcode.too-low", "barcode.off-page");
    }

    @Test
    void aFlowTakesOneAndWarnsOfItsSize() {
        assertThat(Scanned.of(Drawn.of(new Flow().barcode(BarcodeType.QR, "one\ntwo", 90, "")))
                        .getText())
                .isEqualTo("one\ntwo");
        try (Pdf pdf = Pdf.create(Options.defaults().withWarningListener(warnings::add))) {
            pdf.append(new Flow().barcode(BarcodeType.CODE_128, "A-0042", 30, "Parcel"));
        }
        assertThat(warnings).map(Warning::code).containsExactly("barcode.too-small");
    }
}
