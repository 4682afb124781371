package org.inkfield.font.program;

import org.inkfield.font.encoding.BaseEncoding;
import org.inkfield.object.Outline;

/** Runs the program of one Type 1 glyph, without its hints. Adobe Type 1 Font Format, chapters 6 and 8. */
final class Type1Charstring {
    private static final int MOST_NESTED = 16;
    private static final int MOST_STEPS = 200_000;
    private static final int ESCAPE = 12;
    private static final int ESCAPED = 100;
    private static final int FLEX_POINTS = 7;

    private final Type1Glyphs font;
    private final RelativePen pen = new RelativePen();
    private final double[] stack = new double[48];
    private final double[] results = new double[48];
    private final double[] flex = new double[2 * FLEX_POINTS];
    private int size;
    private int resultCount;

    /** The numbers gathered for a flex, or -1 outside one. */
    private int flexCount = -1;

    private int steps;
    private double advance = Double.NaN;
    private double bearing;
    private double originX;
    private double originY;
    private boolean hasEnded;

    private Type1Charstring(Type1Glyphs font) {
        this.font = font;
    }

    static Type1Charstring run(Type1Glyphs font, String name) {
        var glyph = new Type1Charstring(font);
        glyph.execute(font.charstring(name), 0);
        return glyph;
    }

    double advance() {
        return Double.isNaN(advance) ? 0 : advance;
    }

    Outline outline() {
        return pen.finish();
    }

    private void execute(byte[] code, int depth) {
        int at = 0;
        while (at < code.length && !hasEnded) {
            if (depth > MOST_NESTED || ++steps > MOST_STEPS) {
                throw FontDamage.glyph();
            }
            int first = code[at++] & 0xFF;
            if (first >= 32) {
                at = pushNumber(first, code, at);
            } else if (first == 11) {
                return;
            } else if (first == 10) {
                execute(font.subroutine((int) pop()), depth + 1);
            } else {
                operate(first == ESCAPE ? ESCAPED + byteAt(code, at++) : first, depth);
            }
        }
    }

    private int pushNumber(int first, byte[] code, int at) {
        if (first <= 246) {
            push(first - 139);
            return at;
        }
        int next = byteAt(code, at);
        if (first < 255) {
            push(CffDictionary.twoByteNumber(first, next));
            return at + 1;
        }
        push(next << 24 | byteAt(code, at + 1) << 16 | byteAt(code, at + 2) << 8 | byteAt(code, at + 3));
        return at + 4;
    }

    private static int byteAt(byte[] code, int at) {
        return at < code.length ? code[at] & 0xFF : 0;
    }

    private void operate(int operator, int depth) {
        switch (operator) {
            case ESCAPED + 12 -> {
                double divisor = pop();
                double dividend = pop();
                push(divisor == 0 ? 0 : dividend / divisor);
            }
            case ESCAPED + 16 -> callOtherSubroutine();
            case ESCAPED + 17 -> push(resultCount > 0 ? results[--resultCount] : 0);
            default -> {
                draw(operator, depth);
                size = 0;
            }
        }
    }

    private void draw(int operator, int depth) {
        double[] s = stack;
        switch (operator) {
            case 4 -> move(0, s[0]);
            case 5 -> pen.line(s[0], s[1]);
            case 6 -> pen.line(s[0], 0);
            case 7 -> pen.line(0, s[0]);
            case 8 -> pen.curve(s[0], s[1], s[2], s[3], s[4], s[5]);
            case 9 -> pen.move(0, 0);
            case 13 -> start(s[0], 0, s[1]);
            case 14 -> hasEnded = true;
            case 21 -> move(s[0], s[1]);
            case 22 -> move(s[0], 0);
            case 30 -> pen.curve(0, s[0], s[1], s[2], s[3], 0);
            case 31 -> pen.curve(s[0], 0, s[1], s[2], 0, s[3]);
            case ESCAPED + 6 -> compose(bearing + s[1] - s[0], s[2], (int) s[3], (int) s[4], depth);
            case ESCAPED + 7 -> start(s[0], s[1], s[2]);
            default -> {}
        }
    }

    private void start(double bearingX, double bearingY, double width) {
        if (Double.isNaN(advance)) {
            advance = width;
            bearing = bearingX;
        }
        pen.restartAt(originX + bearingX, originY + bearingY);
    }

    /** Draws an accented letter from two others. */
    private void compose(double accentX, double accentY, int base, int accent, int depth) {
        drawPart(base, depth);
        originX = accentX;
        originY = accentY;
        drawPart(accent, depth);
        hasEnded = true;
    }

    private void drawPart(int code, int depth) {
        size = 0;
        hasEnded = false;
        execute(font.charstring(BaseEncoding.STANDARD.glyphName(code & 0xFF)), depth + 1);
    }

    /** Numbers 0 to 2 mark a flex. Any other hands its arguments back, which leaves hint replacement harmless. */
    private void callOtherSubroutine() {
        int number = (int) pop();
        resultCount = Math.max(0, Math.min((int) pop(), size));
        for (int i = 0; i < resultCount; i++) {
            results[i] = pop();
        }
        if (number == 1) {
            flexCount = 0;
        } else if (number == 0) {
            if (flexCount == flex.length) {
                // The first step leads only to a reference point.
                pen.curve(flex[0] + flex[2], flex[1] + flex[3], flex[4], flex[5], flex[6], flex[7]);
                pen.curve(flex[8], flex[9], flex[10], flex[11], flex[12], flex[13]);
            }
            flexCount = -1;
        }
    }

    private void move(double dx, double dy) {
        if (flexCount < 0) {
            pen.move(dx, dy);
        } else if (flexCount < flex.length) {
            flex[flexCount++] = dx;
            flex[flexCount++] = dy;
        }
    }

    private void push(double value) {
        if (size < stack.length) {
            stack[size++] = value;
        }
    }

    private double pop() {
        return size > 0 ? stack[--size] : 0;
    }
}
