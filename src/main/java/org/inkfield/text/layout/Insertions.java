package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts lines that are no part of the content, such as a field's, where a reader comes upon them. */
final class Insertions {
    /** A field's text often sits a little above its label's baseline. In em. */
    private static final double SAME_LINE = 0.7;

    private Insertions() {}

    /** Adds blocks of rows. In the order of the content, a block of several stays together. */
    static void insert(List<List<Chunk>> rows, List<List<List<Chunk>>> blocks, boolean isSorted) {
        List<List<List<Chunk>>> whole = new ArrayList<>();
        for (List<List<Chunk>> block : blocks) {
            if (block.size() > 1 && !isSorted) {
                whole.add(block);
            } else {
                block.forEach(row -> insert(rows, row));
            }
        }
        NavigableMap<Integer, List<List<Chunk>>> after = new TreeMap<>();
        for (List<List<Chunk>> block : whole) {
            after.computeIfAbsent(nearest(rows, block.get(0).get(0).first), host -> new ArrayList<>())
                    .addAll(block);
        }
        after.descendingMap().forEach((host, added) -> rows.addAll(host + 1, added));
    }

    /** Returns the index of the nearest row on a glyph's baseline or above it, or -1. */
    private static int nearest(List<List<Chunk>> rows, PlacedGlyph start) {
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < rows.size(); i++) {
            double cost = cost(rows.get(i), start);
            if (cost <= least && cost < Double.MAX_VALUE) {
                least = cost;
                best = i;
            }
        }
        return best;
    }

    /** Adds a row to the nearest one if that is on its baseline, and otherwise after it. */
    private static void insert(List<List<Chunk>> rows, List<Chunk> row) {
        PlacedGlyph start = row.get(0).first;
        int best = nearest(rows, start);
        if (best < 0 || !isBeside(rows.get(best), start)) {
            rows.add(best + 1, row);
            return;
        }
        List<Chunk> host = rows.get(best);
        int at = host.size();
        while (at > 0 && start.offsetOf(host.get(at - 1).first) > 0) {
            at--;
        }
        host.addAll(at, row);
    }

    private static boolean isBeside(List<Chunk> row, PlacedGlyph start) {
        PlacedGlyph main = row.get(0).largest();
        return Math.abs(start.riseOf(main)) <= SAME_LINE * Math.max(start.size(), main.size());
    }

    private static double cost(List<Chunk> row, PlacedGlyph start) {
        PlacedGlyph first = row.get(0).first;
        PlacedGlyph last = row.get(row.size() - 1).last;
        double above = start.riseOf(first);
        boolean isBeside = isBeside(row, start);
        if (start.setting.alignment(first.setting) < 0.99 || (above < 0 && !isBeside)) {
            return Double.MAX_VALUE;
        }
        double before = Math.max(0, last.gapTo(start));
        double after = Math.max(0, start.offsetOf(first));
        // A label stands to the left, however far, or close above; a check box's stands close to the right.
        return isBeside ? before / 20 + after / 2 : 1 + above + before + Math.max(0, after - start.size());
    }
}
