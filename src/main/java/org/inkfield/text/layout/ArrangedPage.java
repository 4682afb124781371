package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.reading.Glyph;
import org.inkfield.reading.PageText;
import org.inkfield.reading.Paragraph;
import org.inkfield.reading.SearchOption;
import org.inkfield.reading.TextLine;
import org.inkfield.reading.TextOptions;
import org.inkfield.reading.TextSpan;
import org.inkfield.reading.UnmappedGlyphs;
import org.inkfield.reading.Word;
import org.jspecify.annotations.Nullable;

/** A page's lines and the text that they make, in which each glyph knows its place. */
final class ArrangedPage implements PageText {
    private final int number;
    private final Box paper;
    private final List<Line> lines;
    private final boolean[] starts;
    private final String text;
    private final List<UnmappedGlyphs> unmapped;
    private volatile @Nullable TextUnits units;

    private record Span(int page, int start, int end, String text, List<Box> boxes) implements TextSpan {}

    ArrangedPage(int number, Box paper, List<Line> lines, boolean[] starts, TextOptions options) {
        this.number = number;
        this.paper = paper;
        this.lines = lines;
        this.starts = starts;
        var written = new StringBuilder();
        var tally = new UnmappedTally();
        for (int i = 0; i < lines.size(); i++) {
            if (i > 0 && !starts[i] && isDivided(lines.get(i - 1), lines.get(i))) {
                // The hyphen leaves the text, and shares the place of the letter before it.
                written.setLength(written.length() - 1);
                lines.get(i - 1).last().index--;
            } else {
                written.append(i == 0 ? "" : starts[i] ? options.paragraphSeparator() : options.lineSeparator());
            }
            for (PlacedGlyph glyph : lines.get(i).glyphs) {
                glyph.index = written.length();
                written.append(glyph.isSpace() ? options.wordSeparator() : glyph.text);
                if (!glyph.isMapped && !glyph.isSpace()) {
                    tally.add(glyph.style.font.taggedName(), glyph.code(), 1);
                }
            }
        }
        text = written.toString();
        unmapped = tally.fonts();
    }

    /**
     * A replacement text says that a hyphen only divides a word. One that the font maps to U+00AD stays, as some fonts
     * map every hyphen so. ISO 32000-2, 14.8.2.3.
     */
    private static boolean isDivided(Line line, Line next) {
        int count = line.glyphs.size();
        return count > 1
                && line.last().isActual
                && line.last().text.equals("\u00AD")
                && Character.isLetter(line.glyphs.get(count - 2).text.codePointAt(0))
                && Character.isLetter(next.first().text.codePointAt(0))
                && !Character.isUpperCase(next.first().text.codePointAt(0));
    }

    private TextUnits units() {
        if (units == null) {
            units = new TextUnits(lines, starts, text);
        }
        return units;
    }

    @Override
    public int number() {
        return number;
    }

    @Override
    public double width() {
        return paper.width();
    }

    @Override
    public double height() {
        return paper.height();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public List<Paragraph> paragraphs() {
        return units().paragraphs;
    }

    @Override
    public List<TextLine> lines() {
        return units().lines;
    }

    @Override
    public List<Word> words() {
        return units().words;
    }

    @Override
    public List<Glyph> glyphs() {
        return units().glyphs;
    }

    @Override
    public List<UnmappedGlyphs> unmapped() {
        return unmapped;
    }

    @Override
    public List<TextSpan> find(String query, SearchOption... options) {
        return new Search(lines, List.of(options))
                .find(query).stream().map(found -> span(found[0], found[1])).toList();
    }

    @Override
    public int indexAt(Point point) {
        int index = 0;
        double least = Double.MAX_VALUE;
        for (Line line : lines) {
            for (PlacedGlyph glyph : line.glyphs) {
                Point middle = glyph.middle();
                double along = glyph.style.along(point.x() - middle.x(), point.y() - middle.y());
                double across = glyph.style.across(point.x() - middle.x(), point.y() - middle.y());
                // Beside the end of a short line, that line is meant and not a longer neighbour.
                double distance = Math.max(0, Math.abs(along) - glyph.length / 2)
                        + 50 * Math.max(0, Math.abs(across) - glyph.size() / 2);
                if (distance < least && !glyph.isSpace()) {
                    least = distance;
                    index = glyph.index + ((along > 0) != glyph.isRightToLeft ? glyph.text.length() : 0);
                }
            }
        }
        return index;
    }

    @Override
    public TextSpan span(int from, int to) {
        int start = Math.min(from, to);
        int end = Math.max(from, to);
        Objects.checkFromToIndex(start, end, text.length());
        List<Box> boxes = new ArrayList<>();
        int first = firstEndingAfter(start, lines, Line::last);
        for (int i = first; i < lines.size() && start < end && lines.get(i).first().index < end; i++) {
            addBoxes(lines.get(i), start, end, boxes);
        }
        return new Span(number, start, end, text.substring(start, end), List.copyOf(boxes));
    }

    /** Returns the place of the first item whose last glyph ends after an index. */
    private static <T> int firstEndingAfter(int index, List<T> items, Function<T, PlacedGlyph> lastGlyph) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            PlacedGlyph glyph = lastGlyph.apply(items.get(middle));
            if (glyph.index + (glyph.isSpace() ? 0 : glyph.text.length()) > index) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static void addBoxes(Line line, int start, int end, List<Box> boxes) {
        int from = firstEndingAfter(start, line.glyphs, glyph -> glyph);
        List<PlacedGlyph> covered = line.glyphs.subList(from, line.glyphs.size()).stream()
                .takeWhile(glyph -> glyph.index < end)
                .filter(glyph -> !glyph.isSpace())
                .sorted(Comparator.comparingInt(glyph -> glyph.rank))
                .toList();
        int first = 0;
        for (int i = 1; i <= covered.size(); i++) {
            if (i == covered.size() || covered.get(i).rank != covered.get(i - 1).rank + 1) {
                boxes.add(GlyphRange.around(covered.subList(first, i)));
                first = i;
            }
        }
    }

    @Override
    public String toString() {
        return text;
    }
}
