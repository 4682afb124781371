package org.inkfield.font.encoding;

import java.util.Arrays;

/**
 * Ranges of unsigned codes, numbered in the order in which they were added. Where they overlap, the later one counts.
 * Once built, they may be shared between threads.
 */
public final class CodeRangeIndex {
    /** Overlaps are looked for this far back, which keeps a search short in a file that is all overlaps. */
    private static final int MOST_OVERLAPS = 70_000;

    private final int[] lows;
    private final int[] highs;

    /** Each range's low end and number, in order. */
    private final long[] sorted;

    /** The highest code of the sorted ranges up to each one. */
    private final long[] reach;

    private CodeRangeIndex(int[] lows, int[] highs) {
        this.lows = lows;
        this.highs = highs;
        sorted = new long[lows.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = key(lows[i], i);
        }
        Arrays.sort(sorted);
        reach = new long[sorted.length];
        for (int i = 0; i < reach.length; i++) {
            reach[i] = Math.max(i == 0 ? 0 : reach[i - 1], Integer.toUnsignedLong(highs[number(sorted[i])]));
        }
    }

    private static long key(int low, int number) {
        return Integer.toUnsignedLong(low) << 31 | number;
    }

    private static int number(long key) {
        return (int) (key & Integer.MAX_VALUE);
    }

    /** Returns the number of the range that holds a code, or -1. */
    public int find(int code) {
        int last = -Arrays.binarySearch(sorted, key(code, Integer.MAX_VALUE)) - 2;
        int found = -1;
        for (int i = last; i >= 0 && last - i < MOST_OVERLAPS && reach[i] >= Integer.toUnsignedLong(code); i--) {
            int range = number(sorted[i]);
            if (range > found && Integer.compareUnsigned(code, highs[range]) <= 0) {
                found = range;
            }
        }
        return found;
    }

    int size() {
        return lows.length;
    }

    int low(int range) {
        return lows[range];
    }

    /** Returns whether a range is long enough to have a code at this distance from its low end. */
    boolean spans(int range, int offset) {
        return offset >= 0 && Integer.compareUnsigned(offset, highs[range] - lows[range]) <= 0;
    }

    /** Collects ranges. */
    public static final class Builder {
        private int[] lows = new int[64];
        private int[] highs = new int[64];
        private int size;

        /** Adds a range, which has only its low end if the high one lies below it. */
        public void add(int low, int high) {
            if (size == lows.length) {
                lows = Arrays.copyOf(lows, size * 2);
                highs = Arrays.copyOf(highs, size * 2);
            }
            lows[size] = low;
            highs[size++] = Integer.compareUnsigned(low, high) <= 0 ? high : low;
        }

        public CodeRangeIndex build() {
            return new CodeRangeIndex(Arrays.copyOf(lows, size), Arrays.copyOf(highs, size));
        }
    }
}
