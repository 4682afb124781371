package org.inkfield.font.program;

/** A list of byte ranges in a CFF or CFF2 font. Adobe Technical Note 5176, 5. */
final class CffIndex {
    static final CffIndex EMPTY = new CffIndex(FontTable.EMPTY, 0, 0);

    private final FontTable font;
    private final int count;
    private final int offsetSize;
    private final int offsetsAt;

    private CffIndex(FontTable font, int count, int afterCount) {
        this.font = font;
        this.count = count;
        offsetSize = count == 0 ? 0 : font.u8(afterCount);
        offsetsAt = count == 0 ? afterCount : afterCount + 1;
        if (count != 0 && (count < 0 || offsetSize < 1 || offsetSize > 4 || count > font.length() / offsetSize)) {
            throw FontDamage.table();
        }
    }

    static CffIndex read(FontTable font, int at, boolean cff2) {
        return cff2 ? new CffIndex(font, font.s32(at), at + 4) : new CffIndex(font, font.u16(at), at + 2);
    }

    int count() {
        return count;
    }

    FontTable get(int index) {
        if (index < 0 || index >= count) {
            throw FontDamage.table();
        }
        int start = offset(index);
        return font.slice(start, offset(index + 1) - start);
    }

    /** Returns the subroutine that a charstring calls by its biased number. */
    FontTable subroutine(int number) {
        return get(number + (count < 1240 ? 107 : count < 33900 ? 1131 : 32768));
    }

    /** Returns where the data after the index starts. */
    int end() {
        return count == 0 ? offsetsAt : offset(count);
    }

    private int offset(int index) {
        int offset = 0;
        for (int i = 0; i < offsetSize; i++) {
            offset = offset << 8 | font.u8(offsetsAt + index * offsetSize + i);
        }
        return offsetsAt + (count + 1) * offsetSize + offset - 1;
    }
}
