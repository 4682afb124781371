package org.inkfield.font.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.object.Matrix;
import org.jspecify.annotations.Nullable;

/** The operators and operands of a top, font or private dictionary. Adobe Technical Note 5176, 4. */
public final class CffDictionary {
    public static final int CHARSET = 15;
    static final int ENCODING = 16;
    public static final int CHARSTRINGS = 17;
    public static final int PRIVATE = 18;
    static final int SUBROUTINES = 19;
    static final int DEFAULT_WIDTH = 20;
    static final int NOMINAL_WIDTH = 21;
    static final int VARIATION_INDEX = 22;
    static final int VARIATION_STORE = 24;
    public static final int REGISTRY = 0xC1E;
    public static final int FONTS = 0xC24;
    public static final int FONT_SELECTION = 0xC25;

    private static final int MATRIX = 0xC07;
    private static final int ESCAPE = 12;
    private static final int LAST_OPERATOR = 27;
    private static final int MOST_OPERANDS = 513;

    private final Map<Integer, double[]> entries = new HashMap<>();
    private final FontTable data;
    private int at;

    CffDictionary(FontTable data) {
        this.data = data;
        double[] operands = new double[MOST_OPERANDS];
        int count = 0;
        while (at < data.length()) {
            int lead = data.u8(at++);
            if (lead <= LAST_OPERATOR) {
                entries.put(lead == ESCAPE ? ESCAPE << 8 | data.u8(at++) : lead, Arrays.copyOf(operands, count));
                count = 0;
            } else {
                operands[count] = operand(lead);
                count = Math.min(count + 1, MOST_OPERANDS - 1);
            }
        }
    }

    boolean has(int operator) {
        return entries.containsKey(operator);
    }

    /** Returns an operand, or 0, which is the default of every entry that is read. */
    double number(int operator, int index) {
        double[] operands = entries.get(operator);
        return operands == null || index >= operands.length ? 0 : operands[index];
    }

    int integer(int operator) {
        return (int) number(operator, 0);
    }

    @Nullable
    Matrix matrix() {
        double[] m = entries.get(MATRIX);
        return m == null || m.length < 6 ? null : new Matrix(m[0], m[1], m[2], m[3], m[4], m[5]);
    }

    private double operand(int lead) {
        if (lead == 28) {
            at += 2;
            return data.s16(at - 2);
        }
        if (lead == 29) {
            at += 4;
            return data.s32(at - 4);
        }
        if (lead == 30) {
            return real();
        }
        return lead < 247 || lead == 255 ? lead - 139 : twoByteNumber(lead, data.u8(at++));
    }

    /** Dictionaries and charstrings spell the numbers from 108 to 1131, and their negatives, alike. */
    static int twoByteNumber(int lead, int second) {
        return lead < 251 ? (lead - 247) * 256 + second + 108 : -(lead - 251) * 256 - second - 108;
    }

    private double real() {
        var text = new StringBuilder();
        for (int half = 0; ; half++) {
            int nibble = half % 2 == 0 ? data.u8(at++) >> 4 : data.u8(at - 1) & 0xF;
            if (nibble == 0xF) {
                break;
            }
            text.append("0123456789.EE?-".charAt(nibble)).append(nibble == 0xC ? "-" : "");
        }
        try {
            double number = Double.parseDouble(text.toString());
            return Math.abs(number) <= Integer.MAX_VALUE ? number : 0;
        } catch (NumberFormatException e) {
            return 0;
        }
    }
}
