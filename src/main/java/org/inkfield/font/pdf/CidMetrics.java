package org.inkfield.font.pdf;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.font.encoding.CodeRangeIndex;
import org.inkfield.font.encoding.CodeRangeIndex.Range;
import org.inkfield.object.Array;
import org.inkfield.object.Null;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;

/** A /W or /W2 array: one or three numbers for each CID, by lists and by ranges. ISO 32000-2, 9.7.4.3. */
final class CidMetrics {
    /** A list has numbers for each CID from its first on, and a range the same ones for all. */
    private record Entry(Array numbers, int start, int step) {}

    private final Resolver resolver;

    private final CodeRangeIndex<Entry> ranges;

    CidMetrics(Resolver resolver, Value given, int numbersEach) {
        this.resolver = resolver;
        Array array = resolver.array(given);
        List<Range<Entry>> found = new ArrayList<>();
        int at = 0;
        while (at + 1 < array.size()) {
            int first = resolver.integer(array.get(at), 0);
            if (resolver.resolve(array.get(at + 1)) instanceof Array list) {
                int last = first + list.size() / numbersEach - 1;
                found.add(new Range<>(first, last, new Entry(list, 0, numbersEach)));
                at += 2;
            } else {
                found.add(new Range<>(first, resolver.integer(array.get(at + 1), 0), new Entry(array, at + 2, 0)));
                at += 2 + numbersEach;
            }
        }
        ranges = new CodeRangeIndex<>(found);
    }

    /** Returns one of a CID's numbers in em, or the fallback, which is in thousandths as they are. */
    double get(int cid, int index, double fallback) {
        Range<Entry> range = ranges.find(cid);
        Value number = Null.NULL;
        if (range != null) {
            Entry entry = range.value();
            number = entry.numbers.get(entry.start + (cid - range.low()) * entry.step + index);
        }
        return resolver.number(number, fallback) / 1000;
    }
}
