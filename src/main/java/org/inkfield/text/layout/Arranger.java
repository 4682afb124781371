package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.page.PageNode;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextOptions;
import org.jspecify.annotations.Nullable;

/** Turns the glyphs of one page into its text. */
public final class Arranger {
    private final PageNode page;
    private final TextOptions options;
    private final Box paper;
    private final @Nullable Box region;
    private final List<PlacedGlyph> glyphs;
    private final List<List<List<Chunk>>> inserted = new ArrayList<>();
    private List<Box> beads = List.of();
    private @Nullable Point start;
    private @Nullable Point end;

    public Arranger(PageNode page, PageGlyphs content, TextOptions options) {
        this.page = page;
        this.options = options;
        paper = page.geometry().displayed();
        region = options.region(paper.height()).orElse(null);
        glyphs = clean(content);
    }

    /** Reads these boxes one after another, between the text above the first and all other text. */
    public void followBeads(List<Box> boxes) {
        beads = boxes;
    }

    /** Leaves out what is read before the first line below one point, and what is read from that below another on. */
    public void cut(@Nullable Point from, @Nullable Point to) {
        start = from;
        end = to;
    }

    /**
     * Adds glyphs that lie over the content, such as a field's.
     *
     * @param isComb whether the gaps between the glyphs are only those between cells
     */
    public void insert(PageGlyphs content, boolean isComb) {
        List<PlacedGlyph> own = clean(content);
        for (int i = 1; isComb && i < own.size(); i++) {
            PlacedGlyph before = own.get(i - 1);
            before.length = Math.max(before.length, before.offsetOf(own.get(i)));
        }
        List<List<Chunk>> lines =
                LineGrouping.inContentOrder(Chunk.split(own, options.lineTolerance()), options.lineTolerance());
        for (List<Chunk> line : lines) {
            // Spaces at both ends keep a value apart from a label that it touches.
            PlacedGlyph first = line.get(0).first;
            PlacedGlyph lead = first.space();
            lead.x = first.x;
            lead.y = first.y;
            line.add(0, new Chunk(List.of(lead)));
            line.add(new Chunk(List.of(line.get(line.size() - 1).last.space())));
        }
        inserted.add(lines);
    }

    private List<PlacedGlyph> clean(PageGlyphs content) {
        List<PlacedGlyph> shown = new ArrayList<>(content.glyphs.size());
        List<PlacedGlyph> single = Overprints.without(content.glyphs);
        WritingModes.correct(single);
        for (PlacedGlyph glyph : Accents.merged(single)) {
            if (isOnPaper(glyph) && (region == null || region.contains(glyph.middle()))) {
                shown.add(glyph);
            }
        }
        return shown;
    }

    private boolean isOnPaper(PlacedGlyph glyph) {
        boolean startsOnIt = glyph.x >= 0 && glyph.x <= paper.width() && glyph.y >= 0 && glyph.y <= paper.height();
        return startsOnIt || paper.contains(glyph.middle());
    }

    public PageText arrange() {
        double tolerance = options.lineTolerance();
        List<List<Chunk>> grouped = new ArrayList<>();
        for (List<Chunk> section : sections(Chunk.split(glyphs, tolerance))) {
            grouped.addAll(
                    options.isSorted()
                            ? LineGrouping.byPosition(section, tolerance)
                            : LineGrouping.inContentOrder(section, tolerance));
        }
        Insertions.insert(grouped, inserted, options.isSorted());
        List<Line> lines = Line.of(grouped, glyphs, options.wordGap());
        int from = start == null ? 0 : firstBelow(lines, start);
        lines = lines.subList(from, Math.max(from, end == null ? lines.size() : firstBelow(lines, end)));
        return new ArrangedPage(page.number(), paper, lines, ParagraphStarts.find(lines, options), options);
    }

    private List<List<Chunk>> sections(List<Chunk> chunks) {
        if (beads.isEmpty()) {
            return List.of(chunks);
        }
        List<List<Chunk>> sections = new ArrayList<>();
        for (int i = 0; i < beads.size() + 2; i++) {
            sections.add(new ArrayList<>());
        }
        for (Chunk chunk : chunks) {
            Point middle = chunk.glyphs.get(chunk.glyphs.size() / 2).middle();
            int bead = 0;
            while (bead < beads.size() && !beads.get(bead).contains(middle)) {
                bead++;
            }
            boolean isHeading =
                    bead == beads.size() && middle.y() > beads.get(0).top();
            sections.get(isHeading ? 0 : bead + 1).add(chunk);
        }
        return sections;
    }

    /** Returns the index of the line that a destination leads to, which in columns is not simply the highest one. */
    private static int firstBelow(List<Line> lines, Point point) {
        int nearest = lines.size();
        double least = Double.MAX_VALUE;
        for (int i = 0; i < lines.size(); i++) {
            Box box = GlyphRange.around(lines.get(i).glyphs);
            double below = point.y() - lines.get(i).main.y;
            double aside = Math.max(0, box.x() - point.x()) / 10 + Math.max(0, point.x() - box.right());
            if (below > -1 && below + aside < least) {
                least = below + aside;
                nearest = i;
            }
        }
        return nearest;
    }
}
