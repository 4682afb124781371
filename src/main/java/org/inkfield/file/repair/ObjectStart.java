package org.inkfield.file.repair;

import org.inkfield.file.gate.Limits;
import org.inkfield.file.syntax.CharacterClass;
import org.inkfield.file.syntax.Cursor;
import org.inkfield.object.Reference;
import org.jspecify.annotations.Nullable;

/**
 * An object's label or the keyword trailer, found by searching.
 *
 * @param label null for a trailer
 * @param body where what it introduces begins
 */
record ObjectStart(long start, @Nullable Reference label, long body) {
    /** Returns the first at or after the cursor, or null. */
    static @Nullable ObjectStart next(Cursor cursor) {
        boolean startsToken = true;
        for (int c = cursor.peek(); c >= 0; c = cursor.peek()) {
            long start = cursor.position();
            if (CharacterClass.isDigit(c)) {
                Reference label = startsToken ? label(cursor) : null;
                if (label != null) {
                    return new ObjectStart(start, label, cursor.position());
                }
                cursor.seek(start);
                cursor.unsigned();
            } else if (c == 't' && startsToken && cursor.take("trailer")) {
                return new ObjectStart(start, null, cursor.position());
            } else {
                cursor.read();
                // The letters are the ends of endobj, endstream and %%EOF, which some producers run into the next
                // label.
                startsToken = c != '/' && (!CharacterClass.isRegular(c) || c == 'j' || c == 'm' || c == 'F' || c > '~');
            }
        }
        return null;
    }

    /** Comments are not skipped, since junk is full of percent signs. */
    private static @Nullable Reference label(Cursor cursor) {
        long number = cursor.unsigned();
        cursor.skipSpace();
        long generation = cursor.unsigned();
        cursor.skipSpace();
        boolean isLabel =
                number > 0 && number <= Limits.OBJECTS && generation >= 0 && generation <= 65_535 && cursor.take("obj");
        return isLabel ? new Reference((int) number, (int) generation) : null;
    }
}
