package org.inkfield.page.barcode;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.pdf417.encoder.Compaction;
import com.google.zxing.pdf417.encoder.PDF417;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.BarcodeType;

/** Turns content into modules, or refuses what a scanner would not give back as it is. Text beyond ASCII is UTF-8 with an ECI. */
final class Encoder {
    /** No type holds more: these are the digits of the largest QR Code. */
    private static final int LONGEST = 7_089;

    private static final int LONGEST_LINEAR = 80;

    /** What ZXing takes for Code 128's function 1. */
    private static final char FNC1 = '\u00F1';

    private static final int PDF417_ROW_HEIGHT = 3;

    private Encoder() {}

    /** Returns the modules without a quiet zone, from the top left. Bars are one row. */
    static BitMatrix encode(BarcodeType type, String content) {
        if (content.isBlank()) {
            throw Refusals.invalidValue(Message.of("barcode.empty"));
        }
        boolean isLinear = Symbology.of(type).isLinear();
        if (content.length() > (isLinear ? LONGEST_LINEAR : LONGEST)) {
            throw tooLong(type, content);
        }
        content.codePoints()
                .filter(c -> isLinear ? c > 0x7F : Character.getType(c) == Character.SURROGATE)
                .findFirst()
                .ifPresent(c -> {
                    throw Refusals.invalidValue(Message.of("barcode.character")
                            .with("type", Symbology.of(type).name())
                            .with("character", Character.toString(c)));
                });
        try {
            return switch (type) {
                case QR -> qr(content);
                case DATA_MATRIX -> DataMatrix.of(content, false);
                case GS1_DATA_MATRIX -> DataMatrix.of(Gs1.joined(content, DataMatrix.GROUP_SEPARATOR), true);
                case PDF417 -> pdf417(content);
                case CODE_128 -> code128(content);
                case GS1_128 -> code128(FNC1 + Gs1.joined(content, FNC1));
                case EAN_13 -> write(content, BarcodeFormat.EAN_13, hints());
                case EAN_8 -> write(content, BarcodeFormat.EAN_8, hints());
            };
        } catch (WriterException | IllegalArgumentException beyondTheLargestSymbol) {
            throw tooLong(type, content);
        }
    }

    /** Returns an article number with its check digit, which is added if it is left out. */
    static String articleNumber(BarcodeType type, String content) {
        int length = type == BarcodeType.EAN_13 ? 13 : 8;
        String digits = content.strip();
        if (!digits.matches("[0-9]{" + (length - 1) + "," + length + "}")) {
            throw Refusals.invalidValue(Message.of("barcode.not-an-article-number")
                    .with("type", Symbology.of(type).name())
                    .with("value", content)
                    .with("length", length));
        }
        if (digits.length() < length) {
            return digits + Gs1.checkDigit(digits);
        }
        Gs1.requireCheckDigit(digits);
        return digits;
    }

    /** Level M is what the European and the Swiss payment codes prescribe. */
    private static BitMatrix qr(String content) throws WriterException {
        Map<EncodeHintType, Object> hints = hints();
        hints.put(EncodeHintType.ERROR_CORRECTION, "M");
        if (!isAscii(content)) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
        return write(content, BarcodeFormat.QR_CODE, hints);
    }

    /** The levels of error correction are those that ISO 15438, annex E, recommends. */
    private static BitMatrix pdf417(String content) throws WriterException {
        var symbol = new PDF417();
        int bytes = content.getBytes(StandardCharsets.UTF_8).length;
        if (!isAscii(content)) {
            symbol.setEncoding(StandardCharsets.UTF_8);
            symbol.setCompaction(Compaction.BYTE);
        }
        symbol.generateBarcodeLogic(content, bytes <= 45 ? 2 : bytes <= 190 ? 3 : bytes <= 380 ? 4 : 5);
        byte[][] rows = symbol.getBarcodeMatrix().getScaledMatrix(1, PDF417_ROW_HEIGHT);
        var modules = new BitMatrix(rows[0].length, rows.length);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length; x++) {
                if (rows[y][x] == 1) {
                    modules.set(x, rows.length - 1 - y);
                }
            }
        }
        return modules;
    }

    private static BitMatrix code128(String content) throws WriterException {
        Map<EncodeHintType, Object> hints = hints();
        hints.put(EncodeHintType.CODE128_COMPACT, true);
        return write(content, BarcodeFormat.CODE_128, hints);
    }

    private static Map<EncodeHintType, Object> hints() {
        return new EnumMap<>(Map.of(EncodeHintType.MARGIN, 0));
    }

    private static BitMatrix write(String content, BarcodeFormat format, Map<EncodeHintType, Object> hints)
            throws WriterException {
        return new MultiFormatWriter().encode(content, format, 0, 0, hints);
    }

    private static boolean isAscii(String content) {
        return content.chars().allMatch(c -> c <= 0x7F);
    }

    private static PdfException tooLong(BarcodeType type, String content) {
        return Refusals.invalidValue(Message.of("barcode.too-long")
                .with("type", Symbology.of(type).name())
                .with("length", content.length()));
    }
}
