package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;

/** The chunks that stand on the very same baseline. A sorted line is made of one tier or of a few close ones. */
final class Baseline {
    /** With fewer glyphs, two tiers above each other may be a superscript and a subscript. */
    private static final int SHORTEST_LINE = 8;

    final List<Chunk> chunks = new ArrayList<>();
    PlacedGlyph main;

    private double start = Double.MAX_VALUE;
    private double end = -Double.MAX_VALUE;
    private int glyphs;

    private Baseline(PlacedGlyph main) {
        this.main = main;
    }

    /** Takes chunks from the top down. */
    static List<Baseline> split(List<Chunk> chunks, StringStyle axes) {
        List<Baseline> tiers = new ArrayList<>();
        Baseline tier = null;
        for (Chunk chunk : chunks) {
            PlacedGlyph mark = chunk.largest();
            if (tier == null || Math.abs(tier.main.riseOf(mark)) > 0.05 * mark.size()) {
                tier = new Baseline(mark);
                tiers.add(tier);
            }
            tier.chunks.add(chunk);
            tier.main = mark.size() > tier.main.size() ? mark : tier.main;
            tier.start = Math.min(tier.start, axes.along(chunk.first.x, chunk.first.y));
            tier.end = Math.max(tier.end, axes.along(chunk.last.x, chunk.last.y) + chunk.last.length);
            tier.glyphs += chunk.marks.size();
        }
        return tiers;
    }

    /** Returns whether this is the next line under one of some tiers, which a large label beside both would join. */
    boolean liesUnder(List<Baseline> tiers) {
        for (Baseline above : tiers) {
            if (Math.min(glyphs, above.glyphs) >= SHORTEST_LINE
                    && start < above.end
                    && above.start < end
                    && main.riseOf(above.main) > 0.8 * Math.min(main.size(), above.main.size())) {
                return true;
            }
        }
        return false;
    }
}
