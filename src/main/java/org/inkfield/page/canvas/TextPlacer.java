package org.inkfield.page.canvas;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.font.FontChain;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.io.Refusals;
import org.inkfield.page.canvas.TextBlock.Placed;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;
import org.inkfield.style.Fit;
import org.inkfield.style.TextStyle;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.ShapedText;
import org.inkfield.typeset.Typesetter;

/**
 * Sets text in one style at a point, in a box or over cells, and refuses a character that no font has. It may be shared
 * between threads.
 */
public final class TextPlacer {
    private static final double UNBOUNDED = 1e9;
    private static final double SMALLEST_SIZE = 4;
    private static final double SIZE_STEP = 0.05;
    private static final double TOLERANCE = 0.01;
    private static final int LONGEST = 100_000;

    private final TextStyle style;
    private final FontChain chain;

    /** For text that no box confines. */
    private final FontChain unconfined;

    public TextPlacer(FontLibrary fonts, TextStyle style) {
        this.style = style;
        this.chain = fonts.chain(TextBlock.traits(style.typeface(), style.isBold(), style.isItalic()));
        this.unconfined = chain.withRoomForTallLines();
    }

    /**
     * Puts the first baseline at a point. The point is the left end of each line unless the style says centre or
     * right: a caller's coordinates must not change their meaning with the script of the data.
     */
    public TextBlock at(String text, Point point) {
        ShapedText shaped = Typesetter.shape(limited(text), unconfined).requireGlyphs();
        Align anchor = style.align() == Align.CENTER || style.align() == Align.RIGHT ? style.align() : Align.LEFT;
        List<Placed> lines = stack(shaped.lines(style.size(), UNBOUNDED), style.size(), anchor, 0);
        return new TextBlock(lines, point, style, shaped.warnings()).movedBy(point.x(), point.y());
    }

    /** Sets text in a box, as the style's alignments and fit say. */
    public TextBlock in(String text, Box box) {
        ShapedText shaped = Typesetter.shape(limited(text), chain).requireGlyphs();
        double size = switch (style.fit()) {
            case WRAP -> style.size();
            case SHRINK -> shrunkSize(shaped, box);
            case SCALE -> scaledSize(shaped, box);
        };
        List<Line> lines = shaped.lines(size, style.fit() == Fit.SCALE ? UNBOUNDED : box.width());
        List<Placed> placed = stack(lines, size, style.align(), box.width());
        List<Warning> warnings = new ArrayList<>(shaped.warnings());
        if (!fits(placed, box)) {
            warnings.add(overflow());
        }
        double baseline = switch (style.verticalAlign()) {
            case TOP -> box.top() - lines.get(0).ascent();
            case MIDDLE -> centredBaseline(placed, size, box);
            case BOTTOM -> box.y() - placed.get(placed.size() - 1).box().y();
        };
        return new TextBlock(placed, box.center(), style, warnings).movedBy(box.x(), baseline);
    }

    /** Centres one grapheme cluster in each of a box's equal cells, and refuses more clusters than cells. */
    public TextBlock over(String text, Box box, int cells) {
        ShapedText shaped = Typesetter.shapeCells(limited(text), chain).requireGlyphs();
        List<Line> clusters = text.isEmpty() ? List.of() : shaped.cells(style.size());
        if (cells < Math.max(1, clusters.size())) {
            throw Refusals.invalidValue(Message.of("canvas.too-few-cells")
                    .with("count", clusters.size())
                    .with("cells", cells));
        }
        if (clusters.isEmpty()) {
            return new TextBlock(List.of(), box.center(), style, List.of());
        }
        double cell = box.width() / cells;
        double widest = clusters.stream().mapToDouble(Line::width).max().orElseThrow();
        double room = Math.min(cell / widest, box.height() / style.size());
        double scale = style.fit() == Fit.WRAP ? 1 : style.fit() == Fit.SHRINK ? Math.min(1, room) : room;
        double size = style.size() * scale;
        clusters = scale == 1 ? clusters : shaped.cells(size);
        int first = firstCell(shaped.line(size).rightToLeft(), cells - clusters.size());
        List<Placed> placed = new ArrayList<>();
        for (Line cluster : clusters) {
            placed.add(new Placed(cluster, (first + placed.size() + 0.5) * cell - cluster.width() / 2, 0));
        }
        List<Warning> warnings = new ArrayList<>(shaped.warnings());
        if (widest * scale > cell + TOLERANCE) {
            warnings.add(overflow());
        }
        return new TextBlock(placed, box.center(), style, warnings)
                .movedBy(box.x(), centredBaseline(placed, size, box));
    }

    private static String limited(String text) {
        if (text.length() > LONGEST) {
            throw Refusals.overLimit(Message.of("canvas.text-too-long").with("limit", LONGEST));
        }
        return text;
    }

    private int firstCell(boolean rightToLeft, int spare) {
        return switch (style.align()) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
            case START, JUSTIFY -> rightToLeft ? spare : 0;
        };
    }

    /** Places lines below one another from a first baseline at zero, so far apart that their ink never meets. */
    private List<Placed> stack(List<Line> lines, double size, Align align, double width) {
        List<Placed> placed = new ArrayList<>(lines.size());
        double y = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = align == Align.JUSTIFY ? lines.get(i).justified(width) : lines.get(i);
            if (i > 0) {
                y -= line.distanceBelow(lines.get(i - 1), style.lineSpacing() * size, size);
            }
            placed.add(new Placed(line, line.offset(align, width), y));
        }
        return placed;
    }

    /** Centres from the top of the first capitals to the last baseline, then moves ink that sticks out back inside. */
    private double centredBaseline(List<Placed> lines, double size, Box box) {
        double capitals = chain.primary().metrics().capHeight() * size;
        double baseline =
                box.center().y() - (capitals + lines.get(lines.size() - 1).y()) / 2;
        double top = 0;
        double bottom = 0;
        for (Placed placed : lines) {
            top = Math.max(top, placed.y() + placed.line().ink().top());
            bottom = Math.min(bottom, placed.y() + placed.line().ink().y());
        }
        boolean hasRoom = top - bottom <= box.height();
        return hasRoom ? Math.max(box.y() - bottom, Math.min(box.top() - top, baseline)) : baseline;
    }

    /** Text fits when its ink does, from where the vertical alignment puts it. */
    private double height(List<Placed> lines) {
        Line first = lines.get(0).line();
        Placed last = lines.get(lines.size() - 1);
        double top = first.ink().top();
        double bottom = Math.min(0, last.line().ink().y());
        return switch (style.verticalAlign()) {
            case TOP -> first.ascent() - last.y() - bottom;
            case MIDDLE -> top - last.y() - bottom;
            case BOTTOM -> top - last.y() - last.line().descent();
        };
    }

    private boolean fits(List<Placed> lines, Box box) {
        return height(lines) <= box.height() + TOLERANCE && widest(lines) <= box.width() + TOLERANCE;
    }

    private static double widest(List<Placed> lines) {
        double widest = 0;
        for (Placed placed : lines) {
            widest = Math.max(widest, placed.line().width());
        }
        return widest;
    }

    private double shrunkSize(ShapedText shaped, Box box) {
        double low = Math.min(SMALLEST_SIZE, style.size());
        double high = style.size();
        if (fitsUnbroken(shaped, high, box)) {
            return high;
        }
        while (high - low > SIZE_STEP) {
            double middle = (low + high) / 2;
            if (fitsUnbroken(shaped, middle, box)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean fitsUnbroken(ShapedText shaped, double size, Box box) {
        return fits(stack(shaped.lines(size, box.width()), size, Align.LEFT, 0), box)
                && (shaped.width() * size <= box.width() || shaped.widestWord() * size <= box.width());
    }

    private double scaledSize(ShapedText shaped, Box box) {
        List<Placed> lines = stack(shaped.lines(1, UNBOUNDED), 1, Align.LEFT, 0);
        double size = Math.min(box.width() / widest(lines), box.height() / height(lines));
        return widest(lines) > 0 && size > 0 ? size : style.size();
    }

    private static Warning overflow() {
        return new Warning(Warning.Kind.OVERFLOW, Message.of("canvas.overflow"));
    }
}
