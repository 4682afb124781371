package org.inkfield.detect;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.inkfield.geometry.Box;

/** Finds the label that a reader would take each blank's to be: from its own caption, row or column. */
final class Labels {
    /** A label this close, in points, is a blank's own. */
    private static final double NEAR = 16;

    private static final Label NONE = new Label("", "", false);

    /**
     * What a blank is called.
     *
     * @param row in a table, the label of the row, while the text is the column's
     * @param sure whether the label stands where one is expected
     */
    record Label(String text, String row, boolean sure) {
        String whole() {
            return (Names.tidy(row) + " " + Names.tidy(text)).strip();
        }
    }

    private final Layout layout;
    private final Map<Blank, Label> known = new HashMap<>();
    private final Map<Blank, Boolean> leading = new HashMap<>();
    private final Map<Blank, Blank> tops = new HashMap<>();

    Labels(Layout layout) {
        this.layout = layout;
    }

    Label of(Blank blank) {
        Label label = known.get(blank);
        if (label == null) {
            known.put(blank, NONE);
            label = (blank.isTick() ? ofTick(blank) : ofText(blank)).orElse(NONE);
            known.put(blank, label);
        }
        return label;
    }

    private Label label(Phrase phrase) {
        return new Label(layout.paragraph(phrase, false), "", true);
    }

    private Optional<Phrase> adjacent(Blank blank, boolean after, double reach) {
        // The label of a line with much room above it may stand at the top of that room.
        Box line = blank.line();
        return Stream.of(line, new Box(line.x(), line.y() + 9, line.width(), line.height()))
                .limit(blank.isOnLine() && blank.box().height() > 16 ? 2 : 1)
                .flatMap(level -> layout.beside(level, after).stream())
                .filter(phrase -> Layout.gap(phrase.box(), blank.box()) < reach
                        && layout.between(line, phrase).isEmpty())
                .findFirst();
    }

    private Optional<Label> ofTick(Blank tick) {
        Optional<Phrase> heading = heading(tick)
                .filter(phrase -> phrase.box().width() < 90
                        && Math.abs(phrase.box().center().x()
                                        - tick.box().center().x())
                                < 9);
        boolean before = labelsPrecede(tick);
        Optional<Phrase> own = adjacent(tick, !before, before ? 4 * NEAR : 2 * NEAR);
        boolean inGrid = heading.isPresent()
                && (own.isEmpty()
                        || row(tick).stream()
                                .anyMatch(other -> !other.equals(tick)
                                        && adjacent(other, !before, 2 * NEAR).isEmpty()));
        if (inGrid) {
            String row = rowLabel(tick)
                    .or(() -> layout.beside(tick.line(), true).map(phrase -> label(phrase).text))
                    .orElse("");
            return Optional.of(new Label(layout.paragraph(heading.orElseThrow(), true), row, true));
        }
        return own.or(() -> adjacent(tick, false, NEAR))
                .or(() -> layout.stacked(tick.box(), false, 6)
                        .filter(phrase -> phrase.box().width() < 50))
                .or(() -> adjacent(tick, false, 1000))
                .map(phrase -> new Label(
                        label(phrase).text,
                        layout.isRepeated(phrase) && phrase.text().length() < 12
                                ? rowLabel(tick).orElse("")
                                : "",
                        true))
                .or(() -> distant(tick));
    }

    private List<Blank> row(Blank tick) {
        return layout.blanks.beside(tick.box().inset(3)).stream()
                .filter(Blank::isTick)
                .sorted(Comparator.comparingDouble(other -> layout.start(other.box())))
                .toList();
    }

    /** Labels follow their boxes, unless a row of boxes starts with a label and ends with a box. */
    private boolean labelsPrecede(Blank tick) {
        return leading.computeIfAbsent(tick, any -> labelsPrecede(row(tick)));
    }

    private boolean labelsPrecede(List<Blank> row) {
        return row.size() > 1
                && adjacent(row.get(row.size() - 1), true, NEAR).isEmpty()
                && row.stream().allMatch(each -> adjacent(each, false, 4 * NEAR).isPresent());
    }

    private Optional<Label> ofText(Blank blank) {
        String caption = blank.hasCaption() ? Phrase.join(layout.within(blank.frame())) : "";
        return caption.length() > 1 ? Optional.of(new Label(caption, "", true)) : around(blank);
    }

    private Optional<Label> around(Blank blank) {
        Optional<Phrase> before = adjacent(blank, false, 1000);
        Optional<Phrase> close = before.filter(
                phrase -> Layout.gap(phrase.box(), blank.box()) < (phrase.text().endsWith(":") ? 8 * NEAR : NEAR));
        // Several captions under one blank, such as Day, Month and Year, name only its parts.
        List<Phrase> parts = layout.within(
                new Box(blank.box().x(), blank.box().y() - 10, blank.box().width(), 10));
        Optional<Phrase> caption = under(blank);
        Optional<Phrase> under = caption.filter(phrase -> parts.size() < 2);
        Optional<Phrase> heading = heading(blank);
        Optional<Label> inTable =
                under.isPresent() ? Optional.empty() : heading.flatMap(phrase -> inTable(blank, phrase));
        boolean direct = top(blank).equals(blank);
        Optional<Phrase> over = heading.filter(
                phrase -> direct && Layout.gap(phrase.box(), blank.box()) < NEAR && isAligned(phrase, blank));
        // What stands just before a box in a second column is the end of the first column's text.
        boolean prompts = close.filter(phrase -> over.isEmpty()
                        || blank.isOnLine()
                        || (phrase.box().width() < 150 && phrase.text().length() > 2)
                        || phrase.text().endsWith(":"))
                .isPresent();
        if (inTable.isPresent()) {
            return inTable;
        }
        if (under.isPresent() && (blank.isOnLine() || (!prompts && over.isEmpty()))) {
            // A caption in brackets only explains a prompt that ends in a colon.
            String text = under.orElseThrow().text();
            return close.filter(phrase -> text.startsWith("(") && phrase.text().endsWith(":"))
                    .map(this::label)
                    .or(() -> Optional.of(new Label(text, "", true)));
        }
        return close.filter(phrase -> prompts)
                .map(this::label)
                .or(() -> before.filter(phrase -> over.isPresent()
                                && isList(blank)
                                && phrase.text().length() > 2)
                        .map(this::label))
                .or(() -> over.map(this::label))
                .or(() -> caption.map(this::label))
                .or(() -> previousPart(blank).map(this::of))
                .or(() -> adjacent(blank, true, 8)
                        .filter(phrase -> before.isEmpty() && phrase.text().length() < 25)
                        .map(this::label))
                .or(() -> before.map(this::label))
                .or(() -> layout.next(blank, true).map(this::of))
                .or(() -> distant(blank));
    }

    /** Returns whether the blank under this one has a label on its own row too. */
    private boolean isList(Blank blank) {
        return layout.next(blank, false)
                .flatMap(below -> adjacent(below, false, 1000))
                .isPresent();
    }

    private boolean isAligned(Phrase phrase, Blank blank) {
        return Math.abs(layout.start(phrase.box()) - layout.start(blank.box())) < 2 * NEAR
                || Boxes.sharedWidth(phrase.box(), blank.box())
                        > 0.8 * phrase.box().width();
    }

    /** Returns the caption under a blank, unless it is the label of something further down. */
    private Optional<Phrase> under(Blank blank) {
        return layout.stacked(blank.box(), false, blank.isOnLine() ? 5 : 8)
                .filter(phrase -> (Boxes.sharedWidth(phrase.box(), blank.box())
                                        > 0.75 * phrase.box().width()
                                || (blank.cells() > 0 && isAligned(phrase, blank)))
                        && !phrase.text().endsWith(":"))
                .filter(phrase -> !isBesideBlank(phrase) && phrase.text().length() < 70)
                .filter(phrase -> layout.blanks.in(Boxes.grown(phrase.box(), 0, 5)).stream()
                        .allMatch(other -> other.equals(blank)
                                || other.box().y() > phrase.box().y()
                                || (other.isOnLine() && !labelsStandAbove(blank, other))));
    }

    /** Words between two lines are the lower one's if it has no others, while the upper one has its own above it. */
    private boolean labelsStandAbove(Blank upper, Blank lower) {
        return lower.box().y() < upper.box().y() - 6
                && layout.stacked(upper.box(), true, 4)
                        .filter(phrase -> isAligned(phrase, upper))
                        .isPresent()
                && heading(upper).isPresent()
                && adjacent(lower, false, NEAR).isEmpty()
                && layout.stacked(lower.box(), false, 5).isEmpty();
    }

    private boolean isBesideBlank(Phrase phrase) {
        return layout.blanks.any(
                Boxes.grown(phrase.box(), 1.5 * NEAR, -0.45 * phrase.box().height()),
                other -> Boxes.sharedWidth(other.box(), phrase.box()) < 3
                        && Boxes.sharedHeight(
                                        Layout.gap(other.box(), phrase.box()) < 6 ? other.box() : other.line(),
                                        phrase.box())
                                > 0.5 * phrase.box().height());
    }

    private Blank top(Blank blank) {
        Blank top = tops.get(blank);
        if (top == null) {
            top = layout.next(blank, true).map(this::top).orElse(blank);
            tops.put(blank, top);
        }
        return top;
    }

    /** Returns the words over a blank's column, unless they belong to a box or a line of their own. */
    private Optional<Phrase> heading(Blank blank) {
        return layout.stacked(top(blank).box(), true, 2.5 * NEAR)
                .filter(phrase -> !isBesideBlank(phrase))
                .filter(phrase -> !layout.blanks.any(
                        Boxes.grown(phrase.box(), 0, 3),
                        other -> other.box().y() > phrase.box().center().y() && other.isOnLine()));
    }

    /** In a table of several columns, a cell is named after its heading, and its row where every row has a label. */
    private Optional<Label> inTable(Blank blank, Phrase heading) {
        Optional<Blank> neighbour = layout.next(blank, true).or(() -> layout.next(blank, false));
        boolean columns = layout.blanks.beside(blank.line().inset(3)).stream()
                .anyMatch(other -> !other.equals(blank)
                        && !other.isTick()
                        && layout.within(Boxes.grown(other.line().union(blank.line()), 0, -3))
                                .isEmpty());
        if (!columns
                || Boxes.sharedWidth(heading.box(), blank.box())
                        < 0.4 * heading.box().width()) {
            return Optional.empty();
        }
        Optional<String> row = rowLabel(blank);
        boolean own = neighbour
                        .flatMap(this::rowLabel)
                        .filter(other -> !row.equals(Optional.of(other)))
                        .isPresent()
                && rowLabel(top(blank)).isPresent();
        if (neighbour.isEmpty()
                && (adjacent(blank, false, NEAR).isPresent() || Layout.gap(heading.box(), blank.box()) > NEAR)) {
            return Optional.empty();
        }
        return Optional.of(new Label(layout.paragraph(heading, true), own ? row.orElse("") : "", true));
    }

    /** Returns the words that lead a blank's row, passing over the labels of boxes to tick. */
    private Optional<String> rowLabel(Blank blank) {
        Optional<Phrase> phrase = layout.beside(blank.line(), false);
        for (int passed = 0; passed < 12 && phrase.filter(this::labelsTick).isPresent(); passed++) {
            phrase = layout.beside(phrase.orElseThrow().box(), false);
        }
        return phrase.map(lead -> label(lead).text);
    }

    private boolean labelsTick(Phrase phrase) {
        return layout.blanks.any(
                Boxes.grown(phrase.box(), NEAR, -0.4 * phrase.box().height()),
                tick -> tick.isTick()
                        && (layout.start(tick.box()) < layout.start(phrase.box())) != labelsPrecede(tick)
                        && phrase.box().width() < 130);
    }

    /** Returns the blank that this one continues, as a month continues a day. */
    private Optional<Blank> previousPart(Blank blank) {
        return layout.blanks.in(Boxes.grown(blank.box(), NEAR, -3)).stream()
                .filter(other -> !other.isTick() && layout.start(other.box()) < layout.start(blank.box()))
                .findFirst();
    }

    private Optional<Label> distant(Blank blank) {
        return Stream.of(
                        adjacent(blank, true, NEAR),
                        layout.beside(blank.line(), false),
                        layout.stacked(blank.box(), true, 3 * NEAR),
                        layout.stacked(Boxes.grown(blank.box(), 4 * NEAR, 0), true, 2 * NEAR),
                        layout.beside(blank.line(), true))
                .flatMap(Optional::stream)
                .findFirst()
                .map(phrase -> new Label(label(phrase).text, "", false));
    }
}
