package org.inkfield.verify.changes;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Document;
import org.inkfield.file.Revision;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Numeric;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;

/**
 * Tells whether a value of the signed revision and one of the whole file are the same, with all that they lead to. An
 * object that has two uses is thus judged for each. It stops at pages, fields and annotations, which have rules of their
 * own, but never within what is painted.
 */
final class Sameness {
    private static final Set<String> PAINTED =
            Set.of("Contents", "Resources", "Group", "AP", "MK", "DR", "OC", "OCProperties", "OutputIntents");
    private static final Set<String> TO_STRUCTURE = Set.of("SE", "SD");
    private static final List<String> ENCODING = List.of("Length", "DL", "Filter", "DecodeParms");
    private static final int MOST_MIXED = 100_000;
    private static final int CHUNK = 16 << 10;

    private record Pair(String key, Value old, Value now, boolean isPainted) {}

    private final Revision before;
    private final Revision after;
    private final Document signed;
    private final Document current;
    private final BitSet judged;
    private final Cancellation cancellation;

    /** Pairs of objects that are the same, or are taken to be while they are compared. */
    private final BitSet sameInPlace = new BitSet();

    private final Set<Long> sameElsewhere = new HashSet<>();

    /** The objects of these numbers are compared by other rules. */
    Sameness(Revision before, Revision after, BitSet judged, Cancellation cancellation) {
        this.before = before;
        this.after = after;
        this.signed = before.document();
        this.current = after.document();
        this.judged = judged;
        this.cancellation = cancellation;
    }

    /** Returns the keys whose values differ. */
    Set<String> changedKeys(Dictionary old, Dictionary now, String... ignored) {
        Set<String> keys = new LinkedHashSet<>(old.keys());
        keys.addAll(now.keys());
        Arrays.asList(ignored).forEach(keys::remove);
        keys.removeIf(key -> isSame(key, old.get(key), now.get(key)));
        return keys;
    }

    /** Compares the values of an entry. */
    boolean isSame(String key, Value old, Value now) {
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(key, old, now, PAINTED.contains(key))));
        Set<Integer> assumedInPlace = new HashSet<>();
        Set<Long> assumedElsewhere = new HashSet<>();
        int mixed = 0;
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            if (pair.old instanceof Reference from && pair.now instanceof Reference to) {
                if (from.number() == to.number() && !pair.isPainted && isJudged(pair.key, from)) {
                    if (!isReachedAlike(from, to)) {
                        return false;
                    }
                    continue;
                }
                int index = 2 * from.number() + (pair.isPainted ? 1 : 0);
                if (from.equals(to) && from.generation() == 0) {
                    if (sameInPlace.get(index) || !assumedInPlace.add(index)) {
                        continue;
                    }
                } else {
                    long both = (long) index << 32 | to.number();
                    if (isReachedAlike(from, to) && (sameElsewhere.contains(both) || !assumedElsewhere.add(both))) {
                        continue;
                    }
                }
            }
            cancellation.check();
            // Two loops that are out of step never meet as a pair of references.
            mixed += (pair.old instanceof Reference) == (pair.now instanceof Reference) ? 0 : 1;
            if (mixed > MOST_MIXED || !isReachedAlike(pair.old, pair.now) || !matches(pair, pending)) {
                return false;
            }
        }
        assumedInPlace.forEach(sameInPlace::set);
        sameElsewhere.addAll(assumedElsewhere);
        return true;
    }

    /** Returns whether readers that mind generations find both objects or neither. */
    boolean isReachedAlike(Value old, Value now) {
        return isExact(before, old) == isExact(after, now);
    }

    private boolean isJudged(String key, Reference object) {
        return judged.get(object.number())
                || (TO_STRUCTURE.contains(key) && signed.dictionary(object).has("S"));
    }

    /** A reference with the wrong generation leads nowhere in most readers. ISO 32000-2, 7.3.10. */
    private static boolean isExact(Revision revision, Value value) {
        return !(value instanceof Reference reference)
                || revision.document().resolve(value) == Null.NULL
                || revision.isExact(reference);
    }

    /** Compares one level, and leaves what is inside for later. */
    private boolean matches(Pair pair, Deque<Pair> pending) {
        Value old = signed.resolve(pair.old);
        Value now = current.resolve(pair.now);
        if (old instanceof Array first && now instanceof Array second && first.size() == second.size()) {
            for (int i = 0; i < first.size(); i++) {
                pending.push(new Pair(pair.key, first.get(i), second.get(i), pair.isPainted));
            }
            return true;
        }
        if (old instanceof Dictionary first && now instanceof Dictionary second) {
            // Each page is compared with the resources that it inherits.
            boolean isBranch = !pair.isPainted && signed.name(first.get("Type")).equals("Pages");
            push(
                    isBranch ? first.without("Resources") : first,
                    isBranch ? second.without("Resources") : second,
                    pair.isPainted,
                    pending);
            return true;
        }
        if (old instanceof Stream first && now instanceof Stream second) {
            return matches(first, second, pair.isPainted, pending);
        }
        if (old instanceof Numeric first && now instanceof Numeric second) {
            return first.doubleValue() == second.doubleValue();
        }
        return !(old instanceof Array) && old.equals(now);
    }

    private boolean matches(Stream old, Stream now, boolean isPainted, Deque<Pair> pending) {
        Dictionary entries = UnusedFonts.without(signed, old.dictionary(), old, current, now.dictionary());
        boolean isPlain = isLossless(signed, old) && isLossless(current, now);
        boolean isVerbatim = (!isPlain || hasSameEncoding(old, now))
                && (Revision.shareData(old, now)
                        || hasSameBytes(old.data().open(), now.data().open()));
        List<String> ignored = isVerbatim ? ENCODING.subList(0, 2) : ENCODING;
        push(without(old.dictionary(), ignored), without(entries, ignored), isPainted, pending);
        return isVerbatim || (isPlain && hasSameBytes(signed.open(old), current.open(now)));
    }

    private static void push(Dictionary old, Dictionary now, boolean isPainted, Deque<Pair> pending) {
        for (String key : old.keys()) {
            pending.push(new Pair(key, old.get(key), now.get(key), isPainted || PAINTED.contains(key)));
        }
        for (String key : now.keys()) {
            if (!old.has(key)) {
                pending.push(new Pair(key, Null.NULL, now.get(key), isPainted));
            }
        }
    }

    private static Dictionary without(Dictionary entries, List<String> keys) {
        Dictionary rest = entries;
        for (String key : keys) {
            rest = rest.without(key);
        }
        return rest;
    }

    /** Programs compress such a stream anew when they write it again. */
    private static boolean isLossless(Document document, Stream stream) {
        Value filter = document.resolve(stream.dictionary().get("Filter"));
        Value only = filter instanceof Array filters && filters.size() == 1 ? filters.get(0) : filter;
        return only == Null.NULL || document.name(only).equals("FlateDecode");
    }

    private static boolean hasSameEncoding(Stream old, Stream now) {
        return ENCODING.subList(2, ENCODING.size()).stream()
                .allMatch(
                        key -> old.dictionary().get(key).equals(now.dictionary().get(key)));
    }

    private boolean hasSameBytes(InputStream old, InputStream now) {
        try (old;
                now) {
            byte[] chunk;
            do {
                cancellation.check();
                chunk = old.readNBytes(CHUNK);
                if (!Arrays.equals(chunk, now.readNBytes(CHUNK))) {
                    return false;
                }
            } while (chunk.length > 0);
            return true;
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }
}
