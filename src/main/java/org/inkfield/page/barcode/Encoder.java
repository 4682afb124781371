package org.inkfield.page.barcode;

import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.style.BarcodeType;
import uk.org.okapibarcode.backend.OkapiException;

/** Turns content into modules, or refuses what a scanner would not give back as it is. Text beyond ASCII is UTF-8 with an ECI. */
final class Encoder {
    /** No type holds more: these are the digits of the largest QR Code. */
    private static final int LONGEST = 7_089;

    private static final int LONGEST_LINEAR = 80;

    static {
        // Okapi's jar names no module, so some build tools leave it on the class path.
        Encoder.class.getModule().addReads(Encoder.class.getClassLoader().getUnnamedModule());
    }

    private Encoder() {}

    static Modules encode(BarcodeType type, String content) {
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
            return Symbols.encode(type, content);
        } catch (OkapiException | IndexOutOfBoundsException beyondTheLargestSymbol) {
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

    private static PdfException tooLong(BarcodeType type, String content) {
        return Refusals.invalidValue(Message.of("barcode.too-long")
                .with("type", Symbology.of(type).name())
                .with("length", content.length()));
    }
}
