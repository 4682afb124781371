package org.inkfield.font.encoding;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ranges of unsigned codes, each with a value. Where they overlap, the later one counts. Threads may share it. */
public final class CodeRangeIndex<T> {
    /** Overlaps are looked for this far back, which keeps a search short in a file that is all overlaps. */
    private static final int MOST_OVERLAPS = 70_000;

    private final List<Range<T>> ranges;

    /** Each range's low end and number, in order. */
    private final long[] sorted;

    /** The highest code of the sorted ranges up to each one. */
    private final long[] reach;

    /** A range has only its low end if the high one lies below it. */
    public record Range<T>(int low, int high, T value) {
        public Range {
            high = Integer.compareUnsigned(low, high) <= 0 ? high : low;
        }

        /** Returns whether it is long enough to have a code at this distance from its low end. */
        boolean spans(int offset) {
            return offset >= 0 && Integer.compareUnsigned(offset, high - low) <= 0;
        }
    }

    public CodeRangeIndex(List<Range<T>> ranges) {
        this.ranges = List.copyOf(ranges);
        sorted = new long[ranges.size()];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = key(ranges.get(i).low, i);
        }
        Arrays.sort(sorted);
        reach = new long[sorted.length];
        for (int i = 0; i < reach.length; i++) {
            reach[i] = Math.max(i == 0 ? 0 : reach[i - 1], Integer.toUnsignedLong(ranges.get(number(sorted[i])).high));
        }
    }

    private static long key(int low, int number) {
        return Integer.toUnsignedLong(low) << 31 | number;
    }

    private static int number(long key) {
        return (int) (key & Integer.MAX_VALUE);
    }

    /** Returns the range that holds a code, or null. */
    public @Nullable Range<T> find(int code) {
        int last = -Arrays.binarySearch(sorted, key(code, Integer.MAX_VALUE)) - 2;
        int found = -1;
        for (int i = last; i >= 0 && last - i < MOST_OVERLAPS && reach[i] >= Integer.toUnsignedLong(code); i--) {
            int range = number(sorted[i]);
            if (range > found && Integer.compareUnsigned(code, ranges.get(range).high) <= 0) {
                found = range;
            }
        }
        return found < 0 ? null : ranges.get(found);
    }

    List<Range<T>> ranges() {
        return ranges;
    }
}
