package org.inkfield.text.layout;

import java.text.Normalizer;
import org.inkfield.typeset.Direction;

/** Spells out a glyph's text, and tells its direction and whether it combines or needs no spaces. */
final class GlyphTexts {
    private static final char FIRST_RIGHT_TO_LEFT = 0x590;
    private static final String[] LATIN_LIGATURES = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

    /** Returns a glyph's text with ligatures and presentation forms spelled out and any blank as one plain space. */
    static String plain(String text) {
        if (text.length() == 1 && text.charAt(0) >= ' ' && text.charAt(0) < 0x7F) {
            return text;
        }
        var plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 'ﬀ' && c < 'ﬀ' + LATIN_LIGATURES.length) {
                plain.append(LATIN_LIGATURES[c - 'ﬀ']);
            } else if (isPresentationForm(c)) {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                        .strip());
            } else if (!Character.isSpaceChar(c) && !Character.isISOControl(c)) {
                plain.append(c);
            } else if (plain.isEmpty() || plain.charAt(plain.length() - 1) != ' ') {
                plain.append(' ');
            }
        }
        return plain.toString();
    }

    /** Kangxi radicals are among them, because fonts draw a radical and its ideograph with one glyph. */
    private static boolean isPresentationForm(char c) {
        return (c >= 0xFB13 && c <= 0xFDFB) || (c >= 0xFE70 && c <= 0xFEFC) || (c >= 0x2F00 && c <= 0x2FD5);
    }

    static boolean isRightToLeft(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_RIGHT_TO_LEFT && Direction.sign(text.codePointAt(i)) > 0) {
                return true;
            }
        }
        return false;
    }

    static boolean isCombining(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK;
    }

    /** Returns whether a character is Chinese or Japanese, where neither a gap nor a line's end means a space. */
    static boolean isUnspaced(int codePoint) {
        return (codePoint >= 0x2E80 && codePoint <= 0x312F)
                || (codePoint >= 0x3190 && codePoint <= 0x9FFF)
                || (codePoint >= 0xF900 && codePoint <= 0xFAFF)
                || (codePoint >= 0xFF00 && codePoint <= 0xFF9F)
                || (codePoint >= 0x20000 && codePoint <= 0x3FFFF);
    }
}
