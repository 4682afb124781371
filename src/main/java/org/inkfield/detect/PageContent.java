package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Comparator;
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
    final List<Blank> ticks = new ArrayList<>();
    /** The pictures and shapes that are in the way. */
    final List<Box> figures;

    final Shades shades;
    final boolean isScan;
    /** The degrees by which the text is turned anticlockwise. */
    final int turn;

    final Index<Letter> index;
    final Index<Rule> walls;
    /** The leaders, and the drawn rules that are long enough to write on. */
    final Index<Box> lines;
    /** The size of most of the text. */
    final double textSize;

    PageContent(Box page, PagePaths paths, List<Box> images) {
        this.page = page;
        this.turn = paths.glyphs.turn();
        this.shades = paths.shades;
        this.horizontals = lines(paths.horizontals, shades.edges(true));
        this.verticals = lines(paths.verticals, shades.edges(false));
        this.letters = paths.glyphs.letters;
        this.leaders = Leader.takeFrom(letters);
        this.figures = paths.figures;
        this.walls = new Index<>(verticals, Rule::upright);
        this.textSize = letters.stream()
                .mapToDouble(Letter::size)
                .sorted()
                .skip(letters.size() * 2L / 3)
                .findFirst()
                .orElse(10);
        this.lines = new Index<>(leaders.stream().map(Leader::box).toList(), box -> box);
        horizontals.stream()
                .filter(rule -> rule.length() > 12 && rule.isDrawn())
                .forEach(rule -> lines.add(new Box(rule.from(), rule.at(), rule.length(), 0)));
        // A mark that fills its box should also fill the circle within.
        paths.rings.stream().filter(ring -> !isLettered(ring)).forEach(ring -> ticks.add(Blank.ring(ring.inset(-1.4))));
        ticks.addAll(paths.glyphs.boxes);
        double pictured = images.stream().mapToDouble(Boxes::area).sum() / Boxes.area(page);
        this.isScan = pictured > 0.6 && horizontals.size() + leaders.size() < 5;
        this.index = new Index<>(letters, Letter::box);
        // A picture as large as the page is its background.
        images.stream()
                .filter(image -> Boxes.area(image) < 0.6 * Boxes.area(page))
                .forEach(figures::add);
        figures.removeIf(figure -> Boxes.area(figure) > 0.2 * Boxes.area(page));
    }

    static PageContent read(ContentReader reader, PageNode page) {
        Box displayed = page.geometry().displayed();
        var paths = new PagePaths(displayed);

        List<Box> images = new ArrayList<>();
        reader.read(page, new ContentListener() {
            @Override
            public void glyph(TextRun run, CodedGlyph glyph, double x, double y) {
                paths.glyphs.add(run, glyph, x, y);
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
        return new PageContent(displayed, paths, images);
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

    /** Returns the letters whose centres lie in a box from left to right, without those that one writes over. */
    List<Letter> lettersIn(Box box) {
        List<Letter> inside = index.in(box);
        inside.removeIf(letter -> letter.faint() || !box.contains(letter.box().center()));
        inside.sort(Comparator.comparingDouble(letter -> letter.box().x()));
        return inside;
    }

    boolean hasText(Box box) {
        return !lettersIn(box).isEmpty();
    }

    /** Returns the short captions that are printed just under a line. */
    List<Box> captionsUnder(Box part) {
        List<Box> captions = new ArrayList<>();
        for (Letter letter : lettersIn(new Box(part.x() - 2, part.y() - 8, part.width() + 4, 8))) {
            boolean goesOn = !captions.isEmpty()
                    && letter.box().x() - captions.get(captions.size() - 1).right() < 14;
            captions.add(goesOn ? captions.remove(captions.size() - 1).union(letter.box()) : letter.box());
        }
        return captions.stream().anyMatch(caption -> caption.width() > 0.6 * part.width()) ? List.of() : captions;
    }

    boolean hasFigureIn(Box box) {
        return figures.stream().anyMatch(figure -> Boxes.overlap(figure, box) > 0.4);
    }
}
