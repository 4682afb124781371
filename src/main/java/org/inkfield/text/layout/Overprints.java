package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds text that is shown again almost in the same place, for fake bold, a shadow or an outline. Only a whole string
 * counts, so that two different texts which cross keep the letters that they share.
 */
final class Overprints {
    /** How far a copy may lie from its original, in em. */
    private static final double REACH = 0.15;

    private static final int MOST_COMPARED = 64;

    private final List<PlacedGlyph> kept = new ArrayList<>();

    // A hash table of the kept glyphs by text and by cell of a grid: the latest in each bucket, and the one before.
    private final int[] latest;
    private final int[] earlier;

    private Overprints(int count) {
        latest = new int[Integer.highestOneBit(2 * count + 1)];
        earlier = new int[count];
        Arrays.fill(latest, -1);
    }

    static List<PlacedGlyph> without(List<PlacedGlyph> marks) {
        var overprints = new Overprints(marks.size());
        int start = 0;
        while (start < marks.size()) {
            StringStyle setting = marks.get(start).setting;
            int end = start;
            boolean isCopy = true;
            for (; end < marks.size() && marks.get(end).setting == setting; end++) {
                isCopy = isCopy && overprints.hasOriginal(marks.get(end));
            }
            for (int i = start; i < end && !isCopy; i++) {
                // Some producers back up after each glyph within one string.
                if (i == start || marks.get(i).length == 0 || !isCopy(marks.get(i - 1), marks.get(i))) {
                    overprints.keep(marks.get(i));
                }
            }
            start = end;
        }
        return overprints.kept;
    }

    private void keep(PlacedGlyph mark) {
        int bucket = bucket(mark, mark.x, mark.y);
        earlier[kept.size()] = latest[bucket];
        latest[bucket] = kept.size();
        kept.add(mark);
    }

    private boolean hasOriginal(PlacedGlyph mark) {
        double reach = REACH * mark.setting.size;
        for (int corner = 0; corner < 4; corner++) {
            int at =
                    latest[bucket(mark, mark.x + (corner < 2 ? -reach : reach), mark.y + (corner % 2 * 2 - 1) * reach)];
            for (int compared = 0; at >= 0 && compared < MOST_COMPARED; compared++) {
                if (isCopy(kept.get(at), mark)) {
                    return true;
                }
                at = earlier[at];
            }
        }
        return false;
    }

    private int bucket(PlacedGlyph mark, double x, double y) {
        int cell = 1 + (int) (3 * REACH * mark.setting.size);
        int hash = (mark.text.hashCode() * 8191 + (int) x / cell) * 524_287 + (int) y / cell;
        return (hash ^ (hash >>> 13)) & (latest.length - 1);
    }

    private static boolean isCopy(PlacedGlyph original, PlacedGlyph mark) {
        double size = mark.setting.size;
        double along = Math.min(REACH * size, Math.max(0.04 * size, mark.length / 3));
        return original.text.equals(mark.text)
                && Math.abs(original.offsetOf(mark)) < along
                && Math.abs(original.riseOf(mark)) < REACH * size
                && Math.abs(original.length - mark.length) < REACH * size
                && Math.abs(original.setting.size - size) < 0.05 * size
                && original.setting.alignment(mark.setting) > 0.99;
    }
}
