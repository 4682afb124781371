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

    static List<PlacedGlyph> without(List<PlacedGlyph> glyphs) {
        var overprints = new Overprints(glyphs.size());
        int start = 0;
        while (start < glyphs.size()) {
            StringStyle style = glyphs.get(start).style;
            int end = start;
            boolean isCopy = true;
            for (; end < glyphs.size() && glyphs.get(end).style == style; end++) {
                isCopy = isCopy && overprints.hasOriginal(glyphs.get(end));
            }
            for (int i = start; i < end && !isCopy; i++) {
                // Some producers back up after each glyph within one string.
                if (i == start || glyphs.get(i).length == 0 || !isCopy(glyphs.get(i - 1), glyphs.get(i))) {
                    overprints.keep(glyphs.get(i));
                }
            }
            start = end;
        }
        return overprints.kept;
    }

    private void keep(PlacedGlyph glyph) {
        int bucket = bucket(glyph, glyph.x, glyph.y);
        earlier[kept.size()] = latest[bucket];
        latest[bucket] = kept.size();
        kept.add(glyph);
    }

    private boolean hasOriginal(PlacedGlyph glyph) {
        double reach = REACH * glyph.style.size;
        for (int corner = 0; corner < 4; corner++) {
            int at = latest[
                    bucket(glyph, glyph.x + (corner < 2 ? -reach : reach), glyph.y + (corner % 2 * 2 - 1) * reach)];
            for (int compared = 0; at >= 0 && compared < MOST_COMPARED; compared++) {
                if (isCopy(kept.get(at), glyph)) {
                    return true;
                }
                at = earlier[at];
            }
        }
        return false;
    }

    private int bucket(PlacedGlyph glyph, double x, double y) {
        int cell = 1 + (int) (3 * REACH * glyph.style.size);
        int hash = (glyph.text.hashCode() * 8191 + (int) x / cell) * 524_287 + (int) y / cell;
        return (hash ^ (hash >>> 13)) & (latest.length - 1);
    }

    private static boolean isCopy(PlacedGlyph original, PlacedGlyph glyph) {
        double size = glyph.style.size;
        double along = Math.min(REACH * size, Math.max(0.04 * size, glyph.length / 3));
        return original.text.equals(glyph.text)
                && Math.abs(original.offsetOf(glyph)) < along
                && Math.abs(original.riseOf(glyph)) < REACH * size
                && Math.abs(original.length - glyph.length) < REACH * size
                && Math.abs(original.style.size - size) < 0.05 * size
                && original.style.alignment(glyph.style) > 0.99;
    }
}
