package org.inkfield.detect;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.font.pdf.CodedGlyph;
import org.inkfield.geometry.Box;
import org.inkfield.object.Matrix;
import org.inkfield.page.PageNode;
import org.inkfield.page.content.ContentListener;
import org.inkfield.page.content.ContentReader;
import org.inkfield.page.content.PaintedPath;
import org.inkfield.page.content.TextRun;

/** What a page shows, reduced to what tells where a person would write. */
final class PageContent {
    private static final double SHORTEST_RULE = 1.5;

    final Box page;
    final List<Rule> horizontals;
    final List<Rule> verticals;
    final List<Leader> leaders;
    /** The letters that are not part of a leader. */
    final List<Letter> letters;
    /** The circles and the glyphs to tick. Drawn squares are among the rules. */
    final List<Box> ticks = new ArrayList<>();
    /** The pictures and shapes that are in the way. */
    final List<Box> figures;

    final Shades shades;
    final boolean isScan;

    private PageContent(Box page, PagePaths paths, PageLetters glyphs, List<Box> images) {
        this.page = page;
        this.shades = paths.shades;
        this.horizontals = lines(paths.horizontals, shades.edges(true));
        this.verticals = lines(paths.verticals, shades.edges(false));
        this.letters = glyphs.letters;
        this.leaders = Leader.takeFrom(letters);
        this.figures = paths.figures;
        // A mark that fills its box should also fill the circle within.
        paths.rings.stream().filter(ring -> !isLettered(ring)).forEach(ring -> ticks.add(ring.inset(-1.4)));
        ticks.addAll(glyphs.boxes);
        double pictured = images.stream().mapToDouble(Boxes::area).sum() / Boxes.area(page);
        this.isScan = pictured > 0.6 && horizontals.size() < 5 && letters.size() < 200;
        // A picture as large as the page is its background.
        images.stream()
                .filter(image -> Boxes.area(image) < 0.6 * Boxes.area(page))
                .forEach(figures::add);
        figures.removeIf(figure -> Boxes.area(figure) > 0.2 * Boxes.area(page));
    }

    static PageContent read(ContentReader reader, PageNode page) {
        Box displayed = page.geometry().displayed();
        var paths = new PagePaths(displayed);
        var glyphs = new PageLetters();
        List<Box> images = new ArrayList<>();
        reader.read(page, new ContentListener() {
            @Override
            public void glyph(TextRun run, CodedGlyph glyph, double x, double y) {
                glyphs.add(run, glyph, x, y);
            }

            @Override
            public void path(PaintedPath path) {
                paths.add(path);
            }

            @Override
            public void image(Matrix placement) {
                Box image = placement.apply(new Box(0, 0, 1, 1)).intersection(displayed);
                if (Math.min(image.width(), image.height()) > 2) {
                    images.add(image);
                } else {
                    paths.addLine(image, Rule.Kind.SOLID, displayed);
                }
            }
        });
        return new PageContent(displayed, paths, glyphs, images);
    }

    /** The "o" of a logo is a ring too, with other drawn letters beside it. */
    private boolean isLettered(Box ring) {
        Box reach = Boxes.grown(ring, 0.4 * ring.width(), 0);
        return figures.stream().anyMatch(figure -> Boxes.overlap(figure, reach) > 0);
    }

    private static List<Rule> lines(List<Rule> drawn, List<Rule> edges) {
        List<Rule> all = new ArrayList<>(drawn);
        all.addAll(edges);
        List<Rule> lines = Rule.joined(all);
        lines.removeIf(line -> line.length() < SHORTEST_RULE);
        return lines;
    }

    /** Returns the letters whose centres lie in a box, without those that one writes over. */
    List<Letter> lettersIn(Box box) {
        List<Letter> inside = new ArrayList<>();
        for (Letter letter : letters) {
            if (!letter.faint()
                    && Boxes.sharedHeight(box, letter.box()) > 0
                    && box.contains(letter.box().center())) {
                inside.add(letter);
            }
        }
        return inside;
    }

    boolean hasFigureIn(Box box) {
        return figures.stream().anyMatch(figure -> Boxes.overlap(figure, box) > 0.4);
    }
}
