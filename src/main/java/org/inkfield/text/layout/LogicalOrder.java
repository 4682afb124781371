package org.inkfield.text.layout;

import java.text.Bidi;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Undoes the bidirectional algorithm: finds the levels that would have put a line's glyphs where they stand, and with
 * them the order in which they were typed. Unicode Standard Annex 9.
 */
final class LogicalOrder {
    private static final String BRACKETS = "()[]{}«»‹›";

    private static final int DEEPEST_BRACKETS = 63;

    private enum Kind {
        LEFT,
        RIGHT,
        NUMBER,
        ARABIC_NUMBER,
        /** A sign that belongs to a number if digits stand on both sides. */
        SEPARATOR,
        /** A sign that belongs to a number beside it. */
        UNIT,
        NEUTRAL
    }

    private final List<PlacedGlyph> glyphs;
    private final Kind[] kinds;
    private final boolean isRightToLeft;

    /** Takes a line from left to right. */
    LogicalOrder(List<PlacedGlyph> glyphs, boolean isRightToLeft) {
        this.glyphs = glyphs;
        this.isRightToLeft = isRightToLeft;
        kinds = new Kind[glyphs.size()];
        for (int i = 0; i < kinds.length; i++) {
            kinds[i] = kind(glyphs.get(i).text);
        }
    }

    private static Kind kind(String text) {
        return switch (Character.getDirectionality(text.codePointAt(0))) {
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> Kind.LEFT;
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> Kind.RIGHT;
            case Character.DIRECTIONALITY_EUROPEAN_NUMBER -> Kind.NUMBER;
            case Character.DIRECTIONALITY_ARABIC_NUMBER -> Kind.ARABIC_NUMBER;
            case Character.DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR, Character.DIRECTIONALITY_COMMON_NUMBER_SEPARATOR ->
                Kind.SEPARATOR;
            case Character.DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR -> Kind.UNIT;
            default -> GlyphTexts.isRightToLeft(text) ? Kind.RIGHT : Kind.NEUTRAL;
        };
    }

    List<PlacedGlyph> glyphs() {
        joinSignsToNumbers();
        joinNumbersToLeftLetters();
        pairBrackets();
        byte[] levels = levels();
        PlacedGlyph[] ordered = glyphs.toArray(new PlacedGlyph[0]);
        for (int i = 0; i < ordered.length; i++) {
            ordered[i].isRightToLeft = levels[i] == 1;
        }
        Bidi.reorderVisually(levels, 0, ordered, 0, ordered.length);
        mirrorIfInsideOut(ordered);
        return Arrays.asList(ordered);
    }

    private boolean isNumber(int index) {
        return index >= 0
                && index < kinds.length
                && (kinds[index] == Kind.NUMBER || kinds[index] == Kind.ARABIC_NUMBER);
    }

    private void joinSignsToNumbers() {
        for (int i = 0; i < kinds.length; i++) {
            if (kinds[i] == Kind.SEPARATOR && isNumber(i - 1) && isNumber(i + 1)) {
                boolean partsArabicNumbers = kinds[i - 1] == Kind.ARABIC_NUMBER && "+-".contains(glyphs.get(i).text);
                kinds[i] = partsArabicNumbers ? Kind.NEUTRAL : kinds[i - 1];
            } else if (kinds[i] == Kind.UNIT && (isNumber(i - 1) || isNumber(i + 1))) {
                Kind number = isNumber(i - 1) ? kinds[i - 1] : kinds[i + 1];
                // After Arabic letters all digits count as Arabic, and those take no sign along.
                boolean isArabic = number == Kind.ARABIC_NUMBER || followsArabic(i);
                kinds[i] = isArabic ? Kind.NEUTRAL : number;
            }
        }
    }

    private boolean followsArabic(int index) {
        int at = index;
        while (at < Math.min(kinds.length - 1, index + 40) && kinds[at] != Kind.RIGHT && kinds[at] != Kind.LEFT) {
            at++;
        }
        return Character.getDirectionality(glyphs.get(at).text.codePointAt(0))
                == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    /** A number to the right of left-to-right letters was typed after them, and runs on with them. */
    private void joinNumbersToLeftLetters() {
        Kind letter = isRightToLeft ? Kind.RIGHT : Kind.LEFT;
        for (int i = 0; i < kinds.length; i++) {
            if (kinds[i] == Kind.LEFT || kinds[i] == Kind.RIGHT) {
                letter = kinds[i];
            } else if (kinds[i] == Kind.NUMBER && letter == Kind.LEFT) {
                kinds[i] = Kind.LEFT;
            }
        }
        // In a left-to-right line, a number is part of a right-to-left stretch only if that goes on to its right.
        letter = Kind.LEFT;
        for (int i = kinds.length - 1; i >= 0 && !isRightToLeft; i--) {
            if (kinds[i] == Kind.LEFT || kinds[i] == Kind.RIGHT) {
                letter = kinds[i];
            } else if (kinds[i] == Kind.NUMBER && letter == Kind.LEFT) {
                kinds[i] = Kind.LEFT;
            }
        }
    }

    private byte[] levels() {
        byte base = (byte) (isRightToLeft ? 1 : 0);
        byte leftLevel = (byte) (isRightToLeft ? 2 : 0);
        byte[] levels = new byte[kinds.length];
        int neutralStart = 0;
        boolean wasRight = isRightToLeft;
        for (int i = 0; i <= kinds.length; i++) {
            if (i == kinds.length || kinds[i] == Kind.LEFT || kinds[i] == Kind.RIGHT || isNumber(i)) {
                boolean isRight = i == kinds.length ? isRightToLeft : kinds[i] != Kind.LEFT;
                Arrays.fill(levels, neutralStart, i, isRight != wasRight ? base : isRight ? 1 : leftLevel);
                if (i < kinds.length) {
                    levels[i] = isNumber(i) ? 2 : isRight ? 1 : leftLevel;
                }
                neutralStart = i + 1;
                wasRight = isRight;
            }
        }
        return levels;
    }

    /** The two brackets of a pair run the same way. */
    private void pairBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < kinds.length; i++) {
            int bracket = bracket(glyphs.get(i));
            if (bracket >= 0 && !open.isEmpty() && bracket == (bracket(glyphs.get(open.peek())) ^ 1)) {
                int left = open.pop();
                kinds[left] = directionOfPair(left, i);
                kinds[i] = kinds[left];
            } else if (bracket >= 0 && open.size() < DEEPEST_BRACKETS) {
                open.push(i);
            }
        }
    }

    private Kind directionOfPair(int left, int right) {
        if (bracket(glyphs.get(left)) % 2 == 1) {
            // A pair that closes on the left was mirrored, unless these are the ends of two others.
            boolean hugsItsText =
                    !glyphs.get(left + 1).isSpace() && !glyphs.get(right - 1).isSpace();
            return hugsItsText ? Kind.RIGHT : Kind.NEUTRAL;
        }
        Kind base = isRightToLeft ? Kind.RIGHT : Kind.LEFT;
        List<Kind> inside = Arrays.asList(kinds).subList(left, right);
        if (!inside.contains(Kind.LEFT) && !inside.contains(Kind.RIGHT)) {
            return Kind.NEUTRAL;
        }
        for (int i = inside.contains(base) ? -1 : left - 1; i >= 0; i--) {
            if (kinds[i] == Kind.LEFT || kinds[i] == Kind.RIGHT) {
                return kinds[i];
            }
        }
        return base;
    }

    private static int bracket(PlacedGlyph glyph) {
        return glyph.text.length() == 1 ? BRACKETS.indexOf(glyph.text.charAt(0)) : -1;
    }

    /** Some producers give a mirrored bracket the character that was typed, and others the one that it looks like. */
    private static void mirrorIfInsideOut(PlacedGlyph[] ordered) {
        int insideOut = 0;
        int first = -1;
        for (int i = 0; i < ordered.length; i++) {
            int bracket = ordered[i].isRightToLeft ? bracket(ordered[i]) : -1;
            if (bracket >= 0) {
                int opens = (isLetter(ordered, i + 1) ? 1 : 0) - (isLetter(ordered, i - 1) ? 1 : 0);
                insideOut += bracket % 2 == 0 ? -opens : opens;
                first = first < 0 ? bracket : first;
            }
        }
        for (PlacedGlyph glyph : ordered) {
            int bracket = glyph.isRightToLeft ? bracket(glyph) : -1;
            if (bracket >= 0 && (insideOut > 0 || (insideOut == 0 && first % 2 == 1))) {
                glyph.text = String.valueOf(BRACKETS.charAt(bracket ^ 1));
            }
        }
    }

    private static boolean isLetter(PlacedGlyph[] glyphs, int index) {
        return index >= 0 && index < glyphs.length && Character.isLetterOrDigit(glyphs[index].text.codePointAt(0));
    }
}
