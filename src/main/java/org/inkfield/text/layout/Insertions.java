package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Puts lines that are no part of the content, such as a field's, where a reader comes upon them. */
final class Insertions {
    /** A field's text often sits a little above its label's baseline. In em. */
    private static final double SAME_LINE = 0.7;

    /** Adds blocks of lines. In the order of the content, a block of several stays together. */
    static void insert(List<List<Chunk>> lines, List<List<List<Chunk>>> blocks, boolean isSorted) {
        List<List<List<Chunk>>> whole = new ArrayList<>();
        for (List<List<Chunk>> block : blocks) {
            if (block.size() > 1 && !isSorted) {
                whole.add(block);
            } else {
                block.forEach(line -> insert(lines, line));
            }
        }
        NavigableMap<Integer, List<List<Chunk>>> after = new TreeMap<>();
        for (List<List<Chunk>> block : whole) {
            after.computeIfAbsent(nearest(lines, block.get(0).get(0).first), host -> new ArrayList<>())
                    .addAll(block);
        }
        after.descendingMap().forEach((host, added) -> lines.addAll(host + 1, added));
    }

    /** Returns the index of the nearest line on a glyph's baseline or above it, or -1. */
    private static int nearest(List<List<Chunk>> lines, PlacedGlyph start) {
        int best = -1;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            double cost = cost(lines.get(i), start);
            if (cost <= least && cost < Double.MAX_VALUE) {
                least = cost;
                best = i;
            }
        }
        return best;
    }

    /** Adds a line to the nearest one if that is on its baseline, and otherwise after it. */
    private static void insert(List<List<Chunk>> lines, List<Chunk> line) {
        PlacedGlyph start = line.get(0).first;
        int best = nearest(lines, start);
        if (best < 0 || !isBeside(lines.get(best), start)) {
            lines.add(best + 1, line);
            return;
        }
        List<Chunk> host = lines.get(best);
        int at = host.size();
        while (at > 0 && start.offsetOf(host.get(at - 1).first) > 0) {
            at--;
        }
        host.addAll(at, line);
    }

    private static boolean isBeside(List<Chunk> line, PlacedGlyph start) {
        PlacedGlyph main = line.get(0).largest();
        return Math.abs(start.riseOf(main)) <= SAME_LINE * Math.max(start.size(), main.size());
    }

    private static double cost(List<Chunk> line, PlacedGlyph start) {
        PlacedGlyph first = line.get(0).first;
        PlacedGlyph last = line.get(line.size() - 1).last;
        double above = start.riseOf(first);
        boolean isBeside = isBeside(line, start);
        if (start.style.alignment(first.style) < 0.99 || (above < 0 && !isBeside)) {
            return Double.MAX_VALUE;
        }
        double before = Math.max(0, last.gapTo(start));
        double after = Math.max(0, start.offsetOf(first));
        // A label stands to the left, however far, or close above; a check box's stands close to the right.
        return isBeside ? before / 20 + after / 2 : 1 + above + before + Math.max(0, after - start.size());
    }
}
