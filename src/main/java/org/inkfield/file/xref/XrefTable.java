package org.inkfield.file.xref;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.inkfield.file.gate.Limits;

/** Where each object is. It is filled while a file is opened and only read afterwards. ISO 32000-2, 7.5.4. */
public final class XrefTable {
    /** What an entry says about its object. */
    public enum Kind {
        ABSENT,
        /** The entry's value is the object's offset. */
        PLAIN,
        /** The entry's value is the number of the object stream. */
        COMPRESSED,
        FREE
    }

    private static final Kind[] KINDS = Kind.values();
    private static final int PAGE = 1024;

    private long[][] pages = new long[4][];
    private int end;
    private final Map<Integer, Long> generations = new HashMap<>();

    /** Returns one more than the highest object number. */
    public int end() {
        return end;
    }

    public Kind kind(int number) {
        return KINDS[(int) (entry(number) & 3)];
    }

    public long value(int number) {
        return entry(number) >>> 2;
    }

    /** Returns the generation that an entry in use states, which reading ignores. */
    public long generation(int number) {
        return generations.getOrDefault(number, 0L);
    }

    void putGeneration(int number, long generation) {
        generations.put(number, generation);
    }

    public boolean isInUse(int number) {
        return kind(number) == Kind.PLAIN || kind(number) == Kind.COMPRESSED;
    }

    /** Returns the lowest number in use above this one, or -1. */
    public int nextInUse(int after) {
        for (int number = after + 1; number < end; number++) {
            if (pages[number / PAGE] == null) {
                number |= PAGE - 1;
            } else if (isInUse(number)) {
                return number;
            }
        }
        return -1;
    }

    @SuppressWarnings("EnumOrdinal")
    public void put(long number, Kind kind, long value) {
        if (number > Limits.OBJECTS) {
            throw Limits.tooManyObjects();
        }
        int page = (int) number / PAGE;
        if (page >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * page);
        }
        if (pages[page] == null) {
            pages[page] = new long[PAGE];
        }
        pages[page][(int) number % PAGE] = value << 2 | kind.ordinal();
        end = Math.max(end, (int) number + 1);
    }

    private long entry(int number) {
        return number < 0 || number >= end || pages[number / PAGE] == null ? 0 : pages[number / PAGE][number % PAGE];
    }
}
