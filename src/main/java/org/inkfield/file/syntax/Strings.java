package org.inkfield.file.syntax;

import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;

/** Reads a string, from just after its opening bracket. ISO 32000-2, 7.3.4. */
final class Strings {
    /** Returns whether the string was closed before the position where reading must stop. */
    static boolean readLiteral(Cursor cursor, long stop, TokenBytes out) {
        out.startString();
        int depth = 1;
        while (cursor.position() < stop) {
            int c = cursor.read();
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return true;
            }
            if (c == '\\') {
                readEscape(cursor, out);
            } else if (c == '\r') {
                cursor.take('\n');
                out.add('\n');
            } else {
                out.add(c);
            }
        }
        return false;
    }

    private static void readEscape(Cursor cursor, TokenBytes out) {
        int c = cursor.read();
        switch (c) {
            case 'n' -> out.add('\n');
            case 'r' -> out.add('\r');
            case 't' -> out.add('\t');
            case 'b' -> out.add('\b');
            case 'f' -> out.add('\f');
            case '\r' -> cursor.take('\n');
            case '\n', -1 -> {}
            default -> out.add(isOctal(c) ? readOctal(c, cursor) : c);
        }
    }

    private static int readOctal(int first, Cursor cursor) {
        int value = first - '0';
        for (int i = 1; i < 3 && isOctal(cursor.peek()); i++) {
            value = value * 8 + cursor.read() - '0';
        }
        return value;
    }

    private static boolean isOctal(int c) {
        return c >= '0' && c <= '7';
    }

    static void readHex(Cursor cursor, TokenBytes out, Reporter reporter) {
        out.startString();
        int high = -1;
        boolean clean = true;
        for (int c = cursor.peek(); c != '>' && c != '/' && c != ']' && c >= 0; c = cursor.peek()) {
            int digit = Character.digit(cursor.read(), 16);
            if (digit < 0) {
                clean &= CharacterClass.isSpace(c);
            } else if (high < 0) {
                high = digit;
            } else {
                out.add(high << 4 | digit);
                high = -1;
            }
        }
        if (high >= 0) {
            out.add(high << 4);
        }
        if (!cursor.take('>')) {
            reporter.report(Deviation.UNCLOSED_STRING, cursor.position());
        } else if (!clean) {
            reporter.report(Deviation.BAD_HEX_STRING, cursor.position() - 1);
        }
    }
}
