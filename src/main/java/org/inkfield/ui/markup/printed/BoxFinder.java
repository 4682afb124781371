package org.inkfield.ui.markup.printed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.inkfield.geometry.Box;

/**
 * Finds patches of one light colour that fill their bounding rectangle, and joins equal neighbours into rows. Working on
 * the picture, it does not care whether the boxes are lines, fills or a scan.
 */
public final class BoxFinder {
    private static final int DARKEST_PAPER = 200;
    /** The most that a channel may differ within a patch. Some forms only tint the page around white boxes. */
    private static final int TOLERANCE = 9;

    private static final double LEAST_FILL = 0.93;
    private static final double SMALLEST = 5;
    private static final double TALLEST = 320;
    private static final double TALLEST_LINE = 26;
    private static final double LARGEST_POINT = 4.5;
    private static final double LARGEST_CELL = 30;
    /** The widest rule or gutter between two cells of a row, in points. */
    private static final double WIDEST_DIVIDER = 4;

    /** The room that a sign such as £ takes at the start of a box, and a unit at its end, in points. */
    private static final double WIDEST_SIGN = 16;

    private static final double WIDEST_UNIT = 28;

    private final List<Box> tinted = new ArrayList<>();
    private final int[] pixels;
    private final int width;
    private final int height;
    private final double scale;
    private final BitSet seen;
    private final int[] queue;

    private BoxFinder(int[] pixels, int width, double scale) {
        this.pixels = pixels;
        this.width = width;
        this.height = pixels.length / width;
        this.scale = scale;
        seen = new BitSet(pixels.length);
        queue = new int[pixels.length];
    }

    /** Takes RGB pixels from the top row down, at so many a point, and returns the boxes in reading order. */
    public static List<PrintedBox> find(int[] pixels, int width, double pixelsPerPoint) {
        List<PrintedBox> found = new ArrayList<>();
        var finder = new BoxFinder(pixels, width, pixelsPerPoint);
        for (List<Box> line : lines(finder.patches())) {
            int start = 0;
            for (int i = 1; i <= line.size(); i++) {
                if (i == line.size() || !areCellsOfOneRow(line.get(i - 1), line.get(i))) {
                    found.add(finder.row(line.subList(start, i)));
                    start = i;
                }
            }
        }
        return found;
    }

    private List<Box> patches() {
        List<Box> patches = new ArrayList<>();
        for (int at = seen.nextClearBit(0); at < pixels.length; at = seen.nextClearBit(at + 1)) {
            // A patch starts inside an even area, since the blurred edge of a rule has a colour of its own.
            int inner = at + width + 1;
            if (inner < pixels.length && isPaper(pixels[at]) && isEven(at, inner)) {
                flood(at, patches);
            }
        }
        // Where the boxes to fill are white, a few tinted ones are the blank cells of a table's headings.
        if (patches.size() < 2 * tinted.size()) {
            patches.addAll(tinted);
        }
        return patches;
    }

    private boolean isEven(int at, int inner) {
        return alike(pixels[at], pixels[at + 1])
                && alike(pixels[at], pixels[at + width])
                && alike(pixels[at], pixels[inner]);
    }

    private void flood(int start, List<Box> patches) {
        int color = pixels[start + width + 1];
        int left = width;
        int right = 0;
        int top = height;
        int bottom = 0;
        int count = visit(start, color, 0);
        for (int next = 0; next < count; next++) {
            int at = queue[next];
            int x = at % width;
            int y = at / width;
            left = Math.min(left, x);
            right = Math.max(right, x + 1);
            top = Math.min(top, y);
            bottom = Math.max(bottom, y + 1);
            count = x > 0 ? visit(at - 1, color, count) : count;
            count = x + 1 < width ? visit(at + 1, color, count) : count;
            count = y > 0 ? visit(at - width, color, count) : count;
            count = y + 1 < height ? visit(at + width, color, count) : count;
        }
        Box box = Box.between(left / scale, (height - bottom) / scale, right / scale, (height - top) / scale);
        boolean enclosed = left > 0 && top > 0 && right < width && bottom < height;
        boolean sized = Math.min(box.width(), box.height()) >= SMALLEST && box.height() <= TALLEST;
        if (enclosed && sized && count >= LEAST_FILL * (right - left) * (bottom - top)) {
            blankPart(box, left, top, right, bottom).ifPresent(blank -> (isWhite(color) ? patches : tinted).add(blank));
        }
    }

    /** Returns an empty box, or what a currency sign and a unit at its ends leave of a line. */
    private Optional<Box> blankPart(Box box, int left, int top, int right, int bottom) {
        if (isBlank(left, top, right, bottom)) {
            return Optional.of(box);
        }
        if (box.height() > TALLEST_LINE || box.width() < 2 * (WIDEST_SIGN + WIDEST_UNIT)) {
            return Optional.empty();
        }
        int start = left + (int) (WIDEST_SIGN * scale);
        int end = right - (int) (WIDEST_UNIT * scale);
        if (!isBlank(start, top, end, bottom)) {
            return Optional.empty();
        }
        double before = isBlank(left, top, end, bottom) ? 0 : WIDEST_SIGN;
        double after = isBlank(start, top, right, bottom) ? 0 : WIDEST_UNIT;
        return Optional.of(Box.between(box.x() + before, box.y(), box.right() - after, box.top()));
    }

    private static boolean isWhite(int rgb) {
        return alike(rgb, 0xFFFFFF);
    }

    /** A panel with a caption fills its rectangle nearly as well as an empty box does. */
    private boolean isBlank(int left, int top, int right, int bottom) {
        int margin = (int) Math.ceil(1.5 * scale);
        int dark = 0;
        for (int y = top + margin; y < bottom - margin; y++) {
            for (int x = left + margin; x < right - margin; x++) {
                dark += isPaper(pixels[y * width + x]) ? 0 : 1;
            }
        }
        return dark <= 2 * scale * scale;
    }

    private int visit(int at, int color, int count) {
        if (seen.get(at) || !alike(pixels[at], color)) {
            return count;
        }
        seen.set(at);
        queue[count] = at;
        return count + 1;
    }

    private static boolean isPaper(int rgb) {
        return (rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF) >= 3 * DARKEST_PAPER;
    }

    private static boolean alike(int one, int other) {
        return one == other
                || (Math.abs((one >> 16 & 0xFF) - (other >> 16 & 0xFF)) <= TOLERANCE
                        && Math.abs((one >> 8 & 0xFF) - (other >> 8 & 0xFF)) <= TOLERANCE
                        && Math.abs((one & 0xFF) - (other & 0xFF)) <= TOLERANCE);
    }

    private static List<List<Box>> lines(List<Box> patches) {
        patches.sort(Comparator.comparingDouble(Box::top).reversed());
        List<List<Box>> lines = new ArrayList<>();
        List<Box> line = new ArrayList<>();
        for (Box patch : patches) {
            if (lines.isEmpty() || line.get(0).top() - patch.top() > SMALLEST) {
                line = new ArrayList<>();
                lines.add(line);
            }
            line.add(patch);
        }
        lines.forEach(each -> each.sort(Comparator.comparingDouble(Box::x)));
        return lines;
    }

    private static boolean isCell(Box box) {
        return box.width() <= LARGEST_CELL && box.height() <= LARGEST_CELL && box.width() <= 1.35 * box.height();
    }

    private static boolean areCellsOfOneRow(Box one, Box next) {
        return isCell(one)
                && isCell(next)
                && next.x() - one.right() <= WIDEST_DIVIDER
                && Math.abs(one.width() - next.width()) <= 1.6
                && Math.abs(one.height() - next.height()) <= 1.6;
    }

    private PrintedBox row(List<Box> cells) {
        Box first = cells.get(0);
        if (cells.size() == 1) {
            return new PrintedBox(first, isCell(first) ? 1 : 0, false);
        }
        double pitch =
                (cells.get(cells.size() - 1).center().x() - first.center().x()) / (cells.size() - 1);
        return new PrintedBox(
                new Box(first.center().x() - pitch / 2, first.y(), pitch * cells.size(), first.height()),
                cells.size(),
                hasPointAfter(cells.get(cells.size() - 1)));
    }

    private boolean hasPointAfter(Box cell) {
        int top = (int) (height - cell.top() * scale);
        int bottom = Math.min(height, (int) (height - (cell.y() - 1) * scale));
        int left = (int) ((cell.right() + 1.5) * scale);
        int right = Math.min(width, (int) ((cell.right() + 0.55 * cell.width()) * scale));
        Box ink = null;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                if ((pixels[y * width + x] >> 8 & 0xFF) < DARKEST_PAPER / 2) {
                    Box pixel = new Box(x / scale, y / scale, 1 / scale, 1 / scale);
                    ink = ink == null ? pixel : ink.union(pixel);
                }
            }
        }
        // A dash between the parts of a number is flatter than a point or a comma.
        return ink != null && ink.height() <= LARGEST_POINT && ink.width() <= 1.4 * ink.height();
    }
}
