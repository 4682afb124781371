package org.inkfield.file.filter;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.CharacterClass;

/** Turns two hexadecimal digits into a byte. ISO 32000-2, 7.4.2. */
final class AsciiHexDecoder extends Decoder {
    AsciiHexDecoder(InputStream in, Reporter reporter) {
        super(in, reporter);
    }

    @Override
    protected boolean decodePiece() throws IOException {
        while (size() < PIECE) {
            int high = nextDigit();
            if (high < 0) {
                return false;
            }
            int low = nextDigit();
            put(high << 4 | Math.max(0, low));
            if (low < 0) {
                return false;
            }
        }
        return true;
    }

    private int nextDigit() throws IOException {
        int c = next();
        while (CharacterClass.isSpace(c)) {
            c = next();
        }
        int digit = Character.digit(c, 16);
        if (digit < 0 && c != '>') {
            report(c < 0 ? Deviation.LOOSE_ENCODING : Deviation.CORRUPT_DATA);
        }
        return digit;
    }
}
