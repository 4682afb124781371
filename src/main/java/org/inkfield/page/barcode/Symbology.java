package org.inkfield.page.barcode;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.inkfield.style.BarcodeType;
import org.jspecify.annotations.Nullable;

/**
 * What the standard of a type of barcode asks of its print. Lengths are in modules, the narrowest bars or squares.
 *
 * @param name what the standard calls it
 * @param quietLeft the blank room before it
 * @param quietRight the blank room after it
 * @param quietAbove the blank room above and below it, which a code of bars does not need
 * @param usualModule a module's width in millimetres where nothing else is asked for
 * @param smallestModule the width in millimetres below which office printers and hand scanners fail
 */
public record Symbology(
        String name, int quietLeft, int quietRight, int quietAbove, double usualModule, double smallestModule) {

    static Symbology of(BarcodeType type) {
        return switch (type) {
            case QR -> new Symbology("QR Code", 4, 4, 4, 0.6, 0.25);
            case DATA_MATRIX -> new Symbology("Data Matrix", 2, 2, 2, 0.6, 0.25);
            case GS1_DATA_MATRIX -> new Symbology("GS1 DataMatrix", 2, 2, 2, 0.6, 0.25);
            case PDF417 -> new Symbology("PDF417", 2, 2, 2, 0.33, 0.19);
            case CODE_128, CODE_128_TEXT -> new Symbology("Code 128", 10, 10, 0, 0.33, 0.19);
            case GS1_128, GS1_128_TEXT -> new Symbology("GS1-128", 10, 10, 0, 0.5, 0.25);
            case EAN_13 -> new Symbology("EAN-13", 11, 7, 0, 0.33, 0.264);
            case EAN_8 -> new Symbology("EAN-8", 7, 7, 0, 0.33, 0.264);
        };
    }

    boolean isLinear() {
        return quietAbove == 0;
    }

    /** Returns the type that templates, layouts and commands call by a word such as code128 or EAN-13, or null. */
    public static @Nullable BarcodeType named(String word) {
        String wanted = word.toLowerCase(Locale.ROOT).replace("-", "");
        for (BarcodeType type : BarcodeType.values()) {
            if (word(type).replace("-", "").equals(wanted)) {
                return type;
            }
        }
        return null;
    }

    /** Returns the usual word for each type. */
    public static List<String> words() {
        return Arrays.stream(BarcodeType.values()).map(Symbology::word).toList();
    }

    private static String word(BarcodeType type) {
        return type.name()
                .toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace("gs1", "gs1-")
                .replace("text", "-text");
    }
}
