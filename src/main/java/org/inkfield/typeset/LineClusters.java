package org.inkfield.typeset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where a line's grapheme clusters stand, for an editor. */
final class LineClusters {
    static List<Cluster> of(Line line) {
        List<Cluster> clusters = new ArrayList<>();
        int inkEnd = line.range.inkEnd();
        if (line.rightToLeft()) {
            add(clusters, line, inkEnd, line.end(), -line.text.width(inkEnd, line.end()) * line.scale, true, false);
        }
        for (Run run : line.runs()) {
            boolean missing = run.font() == PlaceholderFont.MISSING;
            add(clusters, line, run.start(), run.end(), run.x(), run.isRightToLeft(), missing);
        }
        if (!line.rightToLeft()) {
            add(clusters, line, inkEnd, line.end(), line.width(), false, false);
        }
        return clusters;
    }

    private static void add(
            List<Cluster> clusters, Line line, int start, int end, double left, boolean rightToLeft, boolean missing) {
        SourceText source = line.text.source;
        List<Integer> starts = new ArrayList<>();
        for (int at = start; at < end; at = source.clusterEnd(at)) {
            starts.add(at);
        }
        if (rightToLeft) {
            Collections.reverse(starts);
        }
        double x = left;
        for (int at : starts) {
            int next = Math.min(end, source.clusterEnd(at));
            double advance = line.text.width(at, next) * line.scale + line.stretchAt(next);
            var cluster = new Cluster(at, next, x, advance, rightToLeft, missing);
            Cluster last = clusters.isEmpty() ? null : clusters.get(clusters.size() - 1);
            // A cluster that is split between fonts or spans is still one.
            if (last != null
                    && ((last.end() == at && !source.startsCluster(at))
                            || (last.start() == next && !source.startsCluster(next)))) {
                clusters.set(clusters.size() - 1, joined(last, cluster));
            } else {
                clusters.add(cluster);
            }
            x += advance;
        }
    }

    private static Cluster joined(Cluster left, Cluster right) {
        return new Cluster(
                Math.min(left.start(), right.start()),
                Math.max(left.end(), right.end()),
                left.x(),
                left.advance() + right.advance(),
                left.rightToLeft(),
                left.missing() || right.missing());
    }
}
