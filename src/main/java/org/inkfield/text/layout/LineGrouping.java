package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers chunks into lines, in the order of the content or by position. */
final class LineGrouping {
    private static final double PARALLEL = 0.995;

    private LineGrouping() {}

    static List<List<Chunk>> inContentOrder(List<Chunk> chunks, double tolerance) {
        List<List<Chunk>> rows = new ArrayList<>();
        List<Chunk> row = new ArrayList<>();
        PlacedGlyph main = null;
        for (Chunk chunk : chunks) {
            if (main == null || !continues(row.get(row.size() - 1), main, chunk, tolerance)) {
                row = new ArrayList<>();
                rows.add(row);
                main = chunk.largest();
            } else if (chunk.largest().size() >= main.size() && !chunk.isBlank()) {
                main = chunk.largest();
            }
            row.add(chunk);
        }
        return rows;
    }

    private static boolean continues(Chunk before, PlacedGlyph main, Chunk chunk, double tolerance) {
        PlacedGlyph last = before.last;
        PlacedGlyph next = chunk.first;
        if (last.setting.alignment(next.setting) < PARALLEL && !before.bendsInto(chunk)) {
            return false;
        }
        // Lines of small print beside a large initial all lie within its tolerance.
        double smaller = Math.min(last.size(), next.size());
        if (last.gapTo(next) < -2 * last.setting.em && Math.abs(last.riseOf(next)) > tolerance * smaller) {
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
        List<List<Chunk>> rows = new ArrayList<>();
        for (List<Chunk> direction : directions) {
            addSorted(direction, tolerance, rows);
        }
        return rows;
    }

    private static void addSorted(List<Chunk> chunks, double tolerance, List<List<Chunk>> rows) {
        StringStyle axes = chunks.get(chunks.size() / 2).first.setting;
        chunks.sort(Comparator.comparingDouble(chunk -> -axes.across(chunk.largest().x, chunk.largest().y)));
        List<Baseline> tiers = new ArrayList<>();
        PlacedGlyph main = chunks.get(0).largest();
        for (Baseline tier : Baseline.split(chunks, axes)) {
            if (!tiers.isEmpty() && (!sharesBaseline(main, tier.main, tolerance) || tier.liesUnder(tiers))) {
                rows.add(joined(tiers, axes));
                tiers.clear();
            }
            main = tiers.isEmpty() || tier.main.size() > main.size() ? tier.main : main;
            tiers.add(tier);
        }
        rows.add(joined(tiers, axes));
    }

    private static List<Chunk> joined(List<Baseline> tiers, StringStyle axes) {
        List<Chunk> row = new ArrayList<>();
        tiers.forEach(tier -> row.addAll(tier.chunks));
        row.sort(Comparator.comparingDouble(chunk -> axes.along(chunk.first.x, chunk.first.y)));
        return row;
    }
}
