package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.inkfield.geometry.Box;

/** The pixels of a scan that are darker than their ground, taken apart into long lines and blots. */
final class Ink {
    /** The pixels in a point. */
    static final int SCALE = 3;

    private static final int SHORTEST_LINE = 13 * SCALE;
    private static final int STRETCH = 9;
    private static final int FAINT = 110;
    private static final byte LOOSE = 1;
    private static final byte LINE = 2;
    private static final byte BLOT = 3;
    private static final byte MENDED = -1;

    /** Connected ink: its bounds and its area in points, and the lightness of its darkest pixel. */
    record Blot(Box box, double area, double lightness) {}

    private final Grey picture;
    private final int width;
    private final byte[] marks;

    /** Takes a picture, and its ground with one pixel to the point. */
    Ink(Grey picture, Grey ground) {
        this.picture = picture;
        width = picture.width;
        marks = new byte[picture.pixels.length];
        int faintest = 9 + 3 * picture.noise();
        for (int y = 2; y < picture.height - 2; y++) {
            for (int x = 2, row = Math.min(y / SCALE, ground.height - 1) * ground.width; x < width - 2; x++) {
                int i = y * width + x;
                int paper = ground.pixels[row + Math.min(x / SCALE, ground.width - 1)] & 0xFF;
                int depth = paper - (picture.pixels[i] & 0xFF);
                // The blur around strong ink is as dark as a faint line, but is no ink.
                if (depth > faintest && depth > 0.4 * (paper - Math.min(darkest(i, 2), darkest(i, 2 * width)))) {
                    marks[i] = LOOSE;
                }
            }
        }
        mendLines(1, width, faintest / 2);
        mendLines(width, 1, faintest / 2);
    }

    /** A faint line shows in the mean along it: a gap is closed where such a ridge runs on to both sides. */
    private void mendLines(int along, int across, int faintest) {
        byte[] grey = picture.pixels;
        var sums = new short[grey.length];
        for (int i = along; i < grey.length; i++) {
            sums[i] = (short) (sums[i - along]
                    + (grey[i] & 0xFF)
                    - (i < (STRETCH + 1) * along ? 0 : grey[i - STRETCH * along] & 0xFF));
        }
        for (int y = STRETCH + 2; y < picture.height - STRETCH; y++) {
            for (int i = y * width + STRETCH; i < (y + 1) * width - STRETCH; i++) {
                if (marks[i] == 0
                        && isRidge(sums, i, across, faintest)
                        && isRidge(sums, i + (STRETCH - 1) * along, across, faintest)
                        && isFaint(i, along, across)) {
                    marks[i] = MENDED;
                }
            }
        }
    }

    /** Strong ink needs no mending: its gaps are those between dots or letters. */
    private boolean isFaint(int middle, int along, int across) {
        int palest = (picture.pixels[middle + 3 * across] & 0xFF) * 40 / 100;
        return IntStream.range(-6, 7).allMatch(i -> darkest(middle + i * along, across) > palest);
    }

    private static boolean isRidge(short[] sums, int i, int across, int faintest) {
        int one = sums[i - 3 * across] - sums[i];
        if (one < STRETCH * faintest) {
            return false;
        }
        int other = sums[i + 3 * across] - sums[i];
        int core = sums[i] - Math.min(sums[i - across], sums[i + across]);
        return other >= STRETCH * faintest && Math.abs(one - other) < Math.min(one, other) && core < one / 2;
    }

    private int darkest(int i, int step) {
        byte[] grey = picture.pixels;
        return Math.min(
                Math.min(grey[i - step] & 0xFF, grey[i + step] & 0xFF),
                Math.min(grey[i - step / 2] & 0xFF, grey[i + step / 2] & 0xFF));
    }

    /** Finds the long, thin lines of one direction, which are then no part of any blot. */
    List<Rule> takeLines(boolean level) {
        int along = level ? 1 : width;
        int across = level ? width : 1;
        int length = level ? width : picture.height;
        List<List<Rule>> bands = new ArrayList<>();
        List<List<Rule>> open = new ArrayList<>();
        for (int at = 0; at < marks.length / length; at++) {
            int row = at;
            open.removeIf(band -> band.get(band.size() - 1).at() < row - 1);
            // A long run cannot slip between two probes.
            for (int probe = 0; probe < length; probe += SHORTEST_LINE) {
                int from = probe;
                int to = probe;
                for (; marks[at * across + to * along] != 0; to++) {}
                for (; to > probe && marks[at * across + (from - 1) * along] != 0; from--) {}
                if (to - from >= SHORTEST_LINE) {
                    bandOf(from, to, open, bands).add(new Rule(at, from, to, Rule.Kind.SOLID));
                    probe = to;
                }
            }
        }
        List<Rule> lines = new ArrayList<>();
        bands.forEach(band -> take(band, along, across, lines));
        return bridged(lines, along, across);
    }

    /** Joins two pieces of a faint line where a trace of it is left between them. */
    private List<Rule> bridged(List<Rule> pieces, int along, int across) {
        pieces.sort(Comparator.comparingDouble(Rule::from));
        List<Rule> lines = new ArrayList<>(pieces);
        for (Rule one : pieces) {
            double depth = depth(one, along, across);
            pieces.stream()
                    .filter(next -> depth < FAINT && next.from() > one.to() && Math.abs(next.at() - one.at()) < 0.7)
                    .findFirst()
                    .map(next -> new Rule((one.at() + next.at()) / 2, one.to(), next.from(), Rule.Kind.SOLID))
                    .filter(gap -> depth(gap, along, across) > 0.3 * depth)
                    .ifPresent(lines::add);
        }
        return lines;
    }

    /** Returns by how much a line is darker, on the whole, than the darker of its two sides. */
    private double depth(Rule line, int along, int across) {
        double[] means = IntStream.of(-4, 0, 4)
                .map(side -> ((int) (line.at() * SCALE) + side) * across)
                .mapToDouble(row -> IntStream.range((int) (line.from() * SCALE), (int) (line.to() * SCALE))
                        .map(i -> picture.pixels[Math.floorMod(row + i * along, marks.length)] & 0xFF)
                        .average()
                        .orElse(0))
                .toArray();
        return Math.min(means[0], means[2]) - means[1];
    }

    private static List<Rule> bandOf(int from, int to, List<List<Rule>> open, List<List<Rule>> bands) {
        for (List<Rule> band : open) {
            for (int i = band.size() - 1; i >= Math.max(0, band.size() - 12); i--) {
                if (band.get(i).from() < to && band.get(i).to() > from) {
                    return band;
                }
            }
        }
        open.add(new ArrayList<>());
        bands.add(open.get(open.size() - 1));
        return open.get(open.size() - 1);
    }

    private void take(List<Rule> runs, int along, int across, List<Rule> lines) {
        int from = (int) runs.stream().mapToDouble(Rule::from).min().orElseThrow();
        int to = (int) runs.stream().mapToDouble(Rule::to).max().orElseThrow();
        double area = runs.stream().mapToDouble(Rule::length).sum();
        double at = runs.stream().mapToDouble(run -> run.at() * run.length()).sum() / area;
        int beside = (int) (area / (to - from) / 2 + 2.5);
        int touched = 0;

        for (int i = from; i < to; i++) {
            int middle = (int) Math.round(at) * across + i * along;

            touched += isInk(middle - beside * across) || isInk(middle + beside * across) ? 1 : 0;
        }
        // Serifs, and the strokes that join Arabic or Devanagari letters, have the rest of their word attached.
        if (to - from < 60 * SCALE && touched > 0.3 * (to - from)) {
            return;
        }
        lines.add(new Rule((at + 0.5) / SCALE, (double) from / SCALE, (double) to / SCALE, Rule.Kind.SOLID));
        for (Rule run : runs) {
            for (int i = (int) run.from() - 1; i <= run.to(); i++) {
                for (int side = -1; side <= 1; side++) {
                    int pixel = ((int) run.at() + side) * across + i * along;
                    marks[pixel] = marks[pixel] == LOOSE ? LINE : marks[pixel];
                }
            }
        }
    }

    private boolean isInk(int i) {
        return i >= 0 && i < marks.length && marks[i] > 0;
    }

    /** Returns what the lines have left. */
    List<Blot> takeBlots() {
        List<Blot> blots = new ArrayList<>();
        int[] around = {-1, 1, -width - 1, -width, -width + 1, width - 1, width, width + 1};
        int[] queue = new int[1024];
        for (int start = 0; start < marks.length; start++) {
            if (marks[start] != LOOSE) {
                continue;
            }
            marks[start] = BLOT;
            queue[0] = start;
            int count = 1;
            for (int next = 0; next < count; next++) {
                queue = count + 8 > queue.length ? Arrays.copyOf(queue, 2 * count) : queue;
                for (int step : around) {
                    if (marks[queue[next] + step] == LOOSE) {
                        marks[queue[next] + step] = BLOT;
                        queue[count++] = queue[next] + step;
                    }
                }
            }
            if (count > 2) {
                blots.add(blot(queue, count));
            }
        }
        return blots;
    }

    private Blot blot(int[] pixels, int count) {
        IntSummaryStatistics xs =
                Arrays.stream(pixels, 0, count).map(i -> i % width).summaryStatistics();
        int top = Arrays.stream(pixels, 0, count).max().orElseThrow() / width;
        int darkest = Arrays.stream(pixels, 0, count)
                .map(i -> picture.pixels[i] & 0xFF)
                .min()
                .orElseThrow();
        int bottom = pixels[0] / width;
        double unit = 1.0 / SCALE;
        Box box = Box.between(xs.getMin() * unit, bottom * unit, (xs.getMax() + 1) * unit, (top + 1) * unit);
        return new Blot(box, count * unit * unit, darkest / 255.0);
    }

    /** Returns the pixels of ink in a box. */
    int countIn(Box box) {
        int count = 0;
        for (int y = (int) (box.y() * SCALE); y < box.top() * SCALE; y++) {
            for (int x = (int) (box.x() * SCALE); x < box.right() * SCALE; x++) {
                count += isInk(y * width + x) ? 1 : 0;
            }
        }
        return count;
    }
}
