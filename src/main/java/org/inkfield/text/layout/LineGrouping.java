package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers chunks into lines, in the order of the content or by position. */
final class LineGrouping {
    private static final double PARALLEL = 0.995;

    static List<List<Chunk>> inContentOrder(List<Chunk> chunks, double tolerance) {
        List<List<Chunk>> lines = new ArrayList<>();
        List<Chunk> line = new ArrayList<>();
        PlacedGlyph main = null;
        for (Chunk chunk : chunks) {
            if (main == null || !continues(line.get(line.size() - 1), main, chunk, tolerance)) {
                line = new ArrayList<>();
                lines.add(line);
                main = chunk.largest();
            } else if (chunk.largest().size() >= main.size() && !chunk.isBlank()) {
                main = chunk.largest();
            }
            line.add(chunk);
        }
        return lines;
    }

    private static boolean continues(Chunk before, PlacedGlyph main, Chunk chunk, double tolerance) {
        PlacedGlyph last = before.last;
        PlacedGlyph next = chunk.first;
        if (last.style.alignment(next.style) < PARALLEL && !before.bendsInto(chunk)) {
            return false;
        }
        // Lines of small print beside a large initial all lie within its tolerance.
        double smaller = Math.min(last.size(), next.size());
        if (last.gapTo(next) < -2 * last.style.em && Math.abs(last.riseOf(next)) > tolerance * smaller) {
            return false;
        }
        return sharesBaseline(last, next, tolerance) || sharesBaseline(main, next, tolerance);
    }

    private static boolean sharesBaseline(PlacedGlyph one, PlacedGlyph other, double tolerance) {
        double larger = Math.max(one.size(), other.size());
        double size = Math.min(larger, 2 * Math.min(one.size(), other.size()));
        return Math.abs(one.riseOf(other)) <= tolerance * size;
    }

    /** Each direction is read by itself, the one with most text first. */
    static List<List<Chunk>> byPosition(List<Chunk> chunks, double tolerance) {
        Map<Long, List<Chunk>> byAngle = new LinkedHashMap<>();
        for (Chunk chunk : chunks) {
            if (!chunk.isBlank()) {
                // Lines of a scanned page lean by a degree or so.
                long angle = Math.round(chunk.first.angle() / 5) % 72;
                byAngle.computeIfAbsent(angle, unused -> new ArrayList<>()).add(chunk);
            }
        }
        List<List<Chunk>> directions = new ArrayList<>(byAngle.values());
        directions.sort(Comparator.comparingInt(direction -> -direction.size()));
        List<List<Chunk>> lines = new ArrayList<>();
        for (List<Chunk> direction : directions) {
            addSorted(direction, tolerance, lines);
        }
        return lines;
    }

    private static void addSorted(List<Chunk> chunks, double tolerance, List<List<Chunk>> lines) {
        StringStyle axes = chunks.get(chunks.size() / 2).first.style;
        chunks.sort(Comparator.comparingDouble(chunk -> -axes.across(chunk.largest().x, chunk.largest().y)));
        List<Baseline> baselines = new ArrayList<>();
        PlacedGlyph main = chunks.get(0).largest();
        for (Baseline baseline : Baseline.split(chunks, axes)) {
            if (!baselines.isEmpty()
                    && (!sharesBaseline(main, baseline.main, tolerance) || baseline.liesUnder(baselines))) {
                lines.add(joined(baselines, axes));
                baselines.clear();
            }
            main = baselines.isEmpty() || baseline.main.size() > main.size() ? baseline.main : main;
            baselines.add(baseline);
        }
        lines.add(joined(baselines, axes));
    }

    private static List<Chunk> joined(List<Baseline> baselines, StringStyle axes) {
        List<Chunk> line = new ArrayList<>();
        baselines.forEach(baseline -> line.addAll(baseline.chunks));
        line.sort(Comparator.comparingDouble(chunk -> axes.along(chunk.first.x, chunk.first.y)));
        return line;
    }
}
