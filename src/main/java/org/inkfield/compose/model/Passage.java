package org.inkfield.compose.model;

import java.util.List;
import org.inkfield.problem.Place;
import org.inkfield.typeset.Direction;
import org.jspecify.annotations.Nullable;

/**
 * The content of a paragraph, a heading or a cell.
 *
 * @param line where it starts in its Markdown file, or 0
 * @param cell what is said of it as a table's cell
 */
public record Passage(List<Inline> inlines, Alignment alignment, Direction direction, int line, CellFormat cell) {
    private static final int QUOTED_LENGTH = 24;

    public Passage {
        inlines = List.copyOf(inlines);
    }

    public Passage(List<Inline> inlines, Alignment alignment, Direction direction, int line) {
        this(inlines, alignment, direction, line, CellFormat.PLAIN);
    }

    public static Passage of(String text) {
        return of(List.of(new Inline.Words(text, InlineStyle.PLAIN)), Alignment.NATURAL);
    }

    public static Passage of(List<Inline> inlines, Alignment alignment) {
        return new Passage(inlines, alignment, Direction.AUTO, 0);
    }

    public Passage aligned(Alignment other) {
        return new Passage(inlines, other, direction, line, cell);
    }

    public Passage with(List<Inline> others) {
        return new Passage(others, alignment, direction, line, cell);
    }

    public Passage withoutEmptyLines() {
        return with(EmptyLines.removed(inlines));
    }

    public String text() {
        return Inline.text(inlines);
    }

    /** Returns the words that are the template's own, with a space for each value. */
    public String ownText() {
        var text = new StringBuilder();
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Words words) {
                text.append(words.style().isValue() ? " " : words.text());
            }
        }
        return text.toString();
    }

    public boolean isEmpty() {
        return start() == null;
    }

    /** Returns the first thing that shows, if anything does. */
    public @Nullable Inline start() {
        return inlines.stream()
                .filter(inline ->
                        !(inline instanceof Inline.Words words && words.text().isBlank()))
                .findFirst()
                .orElse(null);
    }

    /** Returns how a message points at it. */
    public Place place() {
        if (line > 0) {
            return Place.line(line);
        }
        var start = new StringBuilder();
        for (int i = 0; i < inlines.size() && start.length() <= 2 * QUOTED_LENGTH; i++) {
            if (inlines.get(i) instanceof Inline.Words words) {
                start.append(words.text(), 0, Math.min(words.text().length(), 2 * QUOTED_LENGTH + 1));
            }
        }
        String text = start.toString();
        boolean isLong = text.codePointCount(0, text.length()) > QUOTED_LENGTH;
        return Place.of(
                Place.Kind.PASSAGE, isLong ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "…" : text);
    }
}
