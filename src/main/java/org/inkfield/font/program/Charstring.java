package org.inkfield.font.program;

import org.inkfield.object.Outline;

/** Runs a glyph's Type 2 charstring, for its width and outline in glyph space. Adobe Technical Note 5177. */
final class Charstring {
    private static final int DEEPEST_CALL = 16;
    private static final int MOST_STEPS = 200_000;
    private static final int SHORT_NUMBER = 28;

    private final Cff font;
    private final Cff.Subfont subfont;
    private final OperandStack stack = new OperandStack();
    private final RelativePen pen = new RelativePen();
    private final CharstringPath path = new CharstringPath(stack, pen);
    private double width;
    private boolean widthRead;
    private boolean ended;
    private int stems;
    private int variationIndex;
    private int steps;

    private Charstring(Cff font, int glyph) {
        this.font = font;
        subfont = font.subfont(glyph);
        width = subfont.hints().number(CffDictionary.DEFAULT_WIDTH, 0);
        variationIndex = subfont.hints().integer(CffDictionary.VARIATION_INDEX);
        widthRead = font.isCff2();
    }

    static Charstring run(Cff font, int glyph) {
        var charstring = new Charstring(font, glyph);
        charstring.execute(font.charstring(glyph), 0);
        return charstring;
    }

    double width() {
        return width;
    }

    Outline outline() {
        return pen.finish();
    }

    private void execute(FontTable code, int depth) {
        int at = 0;
        while (at < code.length() && !ended) {
            if (depth > DEEPEST_CALL || ++steps > MOST_STEPS) {
                throw FontDamage.glyph();
            }
            int lead = code.u8(at++);
            if (lead >= 32 || lead == SHORT_NUMBER) {
                at = pushNumber(lead, code, at);
                continue;
            }
            switch (lead) {
                case 1, 3, 18, 23 -> countStems();
                case 19, 20 -> at += (countStems() + 7) / 8;
                case 10 -> execute(subfont.subroutines().subroutine((int) stack.pop()), depth + 1);
                case 29 -> execute(font.globalSubroutines().subroutine((int) stack.pop()), depth + 1);
                case 11 -> at = code.length();
                case 12 -> escaped(code.u8(at++));
                case 14 -> end(depth);
                case 15 -> variationIndex = (int) stack.pop();
                case 16 -> stack.drop(Math.round(stack.pop()) * font.regionCount(variationIndex));
                case 4, 21, 22 -> {
                    readWidth(stack.size() > (lead == 21 ? 2 : 1));
                    path.draw(lead);
                }
                default -> path.draw(lead);
            }
        }
    }

    private int pushNumber(int lead, FontTable code, int at) {
        if (lead == SHORT_NUMBER) {
            stack.push(code.s16(at));
            return at + 2;
        }
        if (lead == 255) {
            stack.push(code.s32(at) / 65536.0);
            return at + 4;
        }
        stack.push(lead < 247 ? lead - 139 : CffDictionary.twoByteNumber(lead, code.u8(at)));
        return lead < 247 ? at : at + 1;
    }

    private void escaped(int operator) {
        if (operator >= 34 && operator <= 37) {
            path.flex(operator);
        } else {
            stack.calculate(operator);
        }
    }

    private int countStems() {
        readWidth(stack.size() % 2 == 1);
        stems += stack.size() / 2;
        stack.clear();
        return stems;
    }

    /** The first operator that clears the stack finds the width below its own operands, if the glyph has one. */
    private void readWidth(boolean present) {
        if (present && !widthRead) {
            width = subfont.hints().number(CffDictionary.NOMINAL_WIDTH, 0) + stack.removeFirst();
        }
        widthRead = true;
    }

    /** With four operands the glyph is a letter and an accent, named by their codes in the standard encoding. */
    private void end(int depth) {
        readWidth(stack.size() % 2 == 1);
        if (stack.size() >= 4 && !font.isCidKeyed() && !font.isCff2()) {
            int accent = (int) stack.pop();
            int base = (int) stack.pop();
            double y = stack.pop();
            double x = stack.pop();
            include(base, 0, 0, depth);
            include(accent, x, y, depth);
        }
        ended = true;
    }

    private void include(int code, double x, double y, int depth) {
        double own = width;
        stack.clear();
        stems = 0;
        widthRead = false;
        ended = false;
        pen.restartAt(x, y);
        // Half the depth at once, so that a part cannot be accented in its turn.
        execute(font.charstring(font.names().glyphOfStandardCode(code)), depth + DEEPEST_CALL / 2);
        width = own;
    }
}
