package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** The chunks that stand on the very same baseline. A sorted line is made of one or of a few close ones. */
final class Baseline {
    /** With fewer glyphs, two baselines above each other may be a superscript and a subscript. */
    private static final int SHORTEST_LINE = 8;

    final List<Chunk> chunks = new ArrayList<>();
    PlacedGlyph main;

    private double start = Double.MAX_VALUE;
    private double end = -Double.MAX_VALUE;
    private int glyphCount;

    private Baseline(PlacedGlyph main) {
        this.main = main;
    }

    /** Takes chunks from the top down. */
    static List<Baseline> split(List<Chunk> chunks, StringStyle axes) {
        List<Baseline> baselines = new ArrayList<>();
        Baseline baseline = null;
        for (Chunk chunk : chunks) {
            PlacedGlyph glyph = chunk.largest();
            if (baseline == null || Math.abs(baseline.main.riseOf(glyph)) > 0.05 * glyph.size()) {
                baseline = new Baseline(glyph);
                baselines.add(baseline);
            }
            baseline.chunks.add(chunk);
            baseline.main = glyph.size() > baseline.main.size() ? glyph : baseline.main;
            baseline.start = Math.min(baseline.start, axes.along(chunk.first.x, chunk.first.y));
            baseline.end = Math.max(baseline.end, axes.along(chunk.last.x, chunk.last.y) + chunk.last.length);
            baseline.glyphCount += chunk.glyphs.size();
        }
        return baselines;
    }

    /** Returns whether this is the next line under one of some baselines, which a large label beside both would join. */
    boolean liesUnder(List<Baseline> baselines) {
        for (Baseline above : baselines) {
            if (Math.min(glyphCount, above.glyphCount) >= SHORTEST_LINE
                    && start < above.end
                    && above.start < end
                    && main.riseOf(above.main) > 0.8 * Math.min(main.size(), above.main.size())) {
                return true;
            }
        }
        return false;
    }
}
