package org.inkfield.page.barcode;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.BarcodeType;
import uk.org.okapibarcode.backend.Code128;
import uk.org.okapibarcode.backend.DataMatrix;
import uk.org.okapibarcode.backend.Ean;
import uk.org.okapibarcode.backend.OkapiException;
import uk.org.okapibarcode.backend.Pdf417;
import uk.org.okapibarcode.backend.QrCode;
import uk.org.okapibarcode.backend.Symbol;

/**
 * Sets up OkapiBarcode's symbols. Those for any text are handed their bytes, since Okapi would choose a character set
 * that few scanners know, and take parts of the text for escape sequences.
 */
final class Symbols {
    private static final String FUNCTION_1 = "\\<FNC1>";
    private static final Pattern ESCAPE = Pattern.compile("\\\\<FNC[1-4]>");
    private static final Pattern QR_ALPHANUMERIC = Pattern.compile("[0-9A-Z $%*+./:-]*");

    /** The content of a symbol that is handed its bytes, which must not be empty. */
    private static final String UNUSED = "-";

    /** The default ECI, which is not written. */
    private static final int LATIN_1 = 3;

    private static final int UTF_8 = 26;

    private Symbols() {}

    /** Throws Okapi's exceptions for content beyond the largest symbol. An EAN comes with its check digit. */
    static Modules encode(BarcodeType type, String content) {
        Symbol symbol = switch (type) {
            case QR -> filled(new Qr(content), UNUSED);
            case DATA_MATRIX -> dataMatrix(content, false);
            case GS1_DATA_MATRIX -> dataMatrix(Gs1.joined(content, FUNCTION_1), true);
            case PDF417 -> filled(new Stacked(content), UNUSED);
            case CODE_128, CODE_128_TEXT -> filled(new Code128(), withoutEscapes(content));
            case GS1_128, GS1_128_TEXT -> filled(new Code128(), FUNCTION_1 + Gs1.joined(content, FUNCTION_1));
            case EAN_13 -> filled(new Ean(Ean.Mode.EAN13), content.substring(0, 12));
            case EAN_8 -> filled(new Ean(Ean.Mode.EAN8), content.substring(0, 7));
        };
        return new Modules(symbol, Symbology.of(type).isLinear());
    }

    private static Symbol filled(Symbol symbol, String content) {
        symbol.setContent(content);
        return symbol;
    }

    /** Okapi's Code 128 takes no bytes, and has no way to quote these. */
    private static String withoutEscapes(String content) {
        Matcher escape = ESCAPE.matcher(content);
        if (escape.find()) {
            throw Refusals.invalidValue(Message.of("barcode.character")
                    .with("type", Symbology.of(BarcodeType.CODE_128).name())
                    .with("character", escape.group()));
        }
        return content;
    }

    private static Symbol dataMatrix(String content, boolean isGs1) {
        try {
            return filled(new Square(content, isGs1), UNUSED);
        } catch (OkapiException tooLongOrStuck) {
            return filled(new PlainSquare(content, isGs1), UNUSED);
        }
    }

    private static int eci(String content) {
        return content.chars().allMatch(c -> c <= 0x7F) ? LATIN_1 : UTF_8;
    }

    private static int[] bytes(String content) {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
    }

    /** Level M and no higher is what the European and the Swiss payment codes prescribe. */
    private static final class Qr extends QrCode {
        private final String text;

        Qr(String text) {
            this.text = text;
            preferredEccLevel = EccLevel.M;
            improveEccLevelIfPossible = false;
            // Changes of mode can take more room than they save, and payment codes have a largest version.
            forceByteCompaction = !QR_ALPHANUMERIC.matcher(text).matches();
        }

        @Override
        protected void eciProcess() {
            eciMode = eci(text);
            inputData = bytes(text);
        }
    }

    /** Okapi chooses the level of error correction that ISO 15438, annex E, recommends. */
    private static final class Stacked extends Pdf417 {
        private final String text;

        Stacked(String text) {
            this.text = text;
            setForceByteCompaction(eci(text) == UTF_8);
        }

        @Override
        protected void eciProcess() {
            eciMode = eci(text);
            inputData = bytes(text);
        }
    }

    private static class Square extends DataMatrix {
        private final String text;
        private final boolean isGs1;

        Square(String text, boolean isGs1) {
            this.text = text;
            this.isGs1 = isGs1;
            setForceMode(ForceMode.SQUARE);
        }

        @Override
        protected void eciProcess() {
            eciMode = eci(text);
            inputDataType = isGs1 ? DataType.GS1 : DataType.ECI;
            inputData = isGs1 ? toBytes(text, StandardCharsets.US_ASCII) : bytes(text);
        }
    }

    /**
     * Okapi 0.5.4 enters and leaves X12 encodation until the symbol is full where a character that X12 lacks comes just
     * before a run that suits it. No setting forbids X12, so this hides what lies ahead: each byte appears only once
     * Okapi has logged the one before.
     */
    private static final class PlainSquare extends Square {
        private int[] all = {};
        private int shown;

        PlainSquare(String text, boolean isGs1) {
            super(text, isGs1);
        }

        @Override
        protected void eciProcess() {
            super.eciProcess();
            all = inputData;
            inputData = new int[all.length];
            showNext();
        }

        @Override
        protected void infoSpace(int codeword) {
            showNext();
        }

        @Override
        protected void info(CharSequence note) {
            // The first of these opens a GS1 symbol, and is no part of the data.
            if (shown > 1 && "FNC1 ".contentEquals(note)) {
                showNext();
            }
        }

        private void showNext() {
            if (shown < all.length) {
                inputData[shown] = all[shown];
                shown++;
            }
        }
    }
}
