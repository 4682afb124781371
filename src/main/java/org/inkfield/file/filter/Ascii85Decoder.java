package org.inkfield.file.filter;

import java.io.IOException;
import java.io.InputStream;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.file.syntax.CharacterClass;

/** Turns five characters into four bytes. ISO 32000-2, 7.4.3. */
final class Ascii85Decoder extends Decoder {
    private long group;
    private int count;

    Ascii85Decoder(InputStream in, Reporter reporter) {
        super(in, reporter);
    }

    @Override
    protected boolean decodePiece() throws IOException {
        while (size() < PIECE) {
            int c = next();
            if (c >= '!' && c <= 'u') {
                group = group * 85 + (c - '!');
                if (++count == 5) {
                    putGroup(4);
                }
            } else if (c == 'z' && count == 0) {
                putGroup(4);
            } else if (!CharacterClass.isSpace(c)) {
                finish(c);
                return false;
            }
        }
        return true;
    }

    private void finish(int last) {
        if (count == 1 || (last >= 0 && last != '~')) {
            report(Deviation.CORRUPT_DATA);
        } else if (last < 0) {
            report(Deviation.LOOSE_ENCODING);
        }
        if (count > 1) {
            for (int i = count; i < 5; i++) {
                group = group * 85 + 84;
            }
            putGroup(count - 1);
        }
    }

    private void putGroup(int bytes) {
        if (group >>> Integer.SIZE != 0) {
            report(Deviation.CORRUPT_DATA);
        }
        for (int i = 0; i < bytes; i++) {
            put((int) (group >>> (24 - 8 * i)));
        }
        group = 0;
        count = 0;
    }
}
