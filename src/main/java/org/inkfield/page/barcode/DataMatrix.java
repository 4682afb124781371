package org.inkfield.page.barcode;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.datamatrix.encoder.DefaultPlacement;
import com.google.zxing.datamatrix.encoder.ErrorCorrection;
import com.google.zxing.datamatrix.encoder.SymbolInfo;
import com.google.zxing.datamatrix.encoder.SymbolShapeHint;
import java.nio.charset.StandardCharsets;

/**
 * A Data Matrix in ASCII encodation, with ZXing's error correction and placement. Of ZXing's own encoders, the usual
 * one lacks UTF-8 and GS1, and the compact one gives some texts stray characters at their end. ISO 16022, 5.2.3.
 */
final class DataMatrix {
    static final char GROUP_SEPARATOR = '\u001D';

    private static final char PAD = 129;
    private static final char DIGIT_PAIRS = 130;
    private static final char FNC1 = 232;
    private static final char UPPER_SHIFT = 235;
    private static final char ECI = 241;
    private static final char UTF_8 = 26 + 1;

    private DataMatrix() {}

    static BitMatrix of(String content, boolean isGs1) {
        StringBuilder words = codewords(content, isGs1);
        SymbolInfo size = SymbolInfo.lookup(words.length(), SymbolShapeHint.FORCE_SQUARE);
        for (int first = words.length(); words.length() < size.getDataCapacity(); ) {
            int scrambled = PAD + 149 * (words.length() + 1) % 253 + 1;
            words.append(words.length() == first ? PAD : (char) (scrambled > 254 ? scrambled - 254 : scrambled));
        }
        var placement = new DefaultPlacement(
                ErrorCorrection.encodeECC200(words.toString(), size),
                size.getSymbolDataWidth(),
                size.getSymbolDataHeight());
        placement.place();
        var modules = new BitMatrix(size.getSymbolWidth());
        int region = size.matrixWidth + 2;
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                if (isDark(placement, region, x, y)) {
                    modules.set(x, y);
                }
            }
        }
        return modules;
    }

    /** Each region has solid edges on its left and below, and dotted ones above and on its right. */
    private static boolean isDark(DefaultPlacement placement, int region, int x, int y) {
        int column = x % region;
        int row = y % region;
        if (column == 0 || row == region - 1) {
            return true;
        }
        if (row == 0 || column == region - 1) {
            return row == 0 ? column % 2 == 0 : row % 2 == 1;
        }
        return placement.getBit(x - 2 * (x / region) - 1, y - 2 * (y / region) - 1);
    }

    private static StringBuilder codewords(String content, boolean isGs1) {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        var words = new StringBuilder();
        if (isGs1) {
            words.append(FNC1);
        } else if (bytes.length > content.length()) {
            words.append(ECI).append(UTF_8);
        }
        for (int i = 0; i < bytes.length; i++) {
            int b = bytes[i] & 0xFF;
            if (isDigit(b) && i + 1 < bytes.length && isDigit(bytes[i + 1])) {
                words.append((char) (DIGIT_PAIRS + 10 * (b - '0') + bytes[++i] - '0'));
            } else if (b > 0x7F) {
                words.append(UPPER_SHIFT).append((char) (b - 0x7F));
            } else {
                words.append(isGs1 && b == GROUP_SEPARATOR ? FNC1 : (char) (b + 1));
            }
        }
        return words;
    }

    private static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }
}
