package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.inkfield.geometry.Box;
import org.inkfield.object.Array;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.style.Color;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.Run;

/** Paints the lines of one passage: its text with tags, links and decorations, its pictures and its fields. */
final class LinePainter {
    private static final ByteString SOFT_HYPHEN = ByteString.ofText("\u00AD");

    /** Runs that stand side by side under one tag. */
    private static final class Group {
        final Tag tag;
        final List<Run> runs = new ArrayList<>();
        int id = -1;

        Group(Tag tag) {
            this.tag = tag;
        }

        Run first() {
            return runs.get(0);
        }

        double right() {
            Run last = runs.get(runs.size() - 1);
            return last.x() + last.width();
        }
    }

    private final DocumentStyle styles;
    private final ParagraphStyle paragraphStyle;
    private final Passage passage;
    private final List<PassageSpan> spans;
    private final Tag tag;
    private final Tag[] tags;

    /** The footnotes that are first marked here, by the index of their spans. */
    private final Map<Integer, Footnotes.Mark> notes = new HashMap<>();

    LinePainter(
            DocumentStyle styles, ParagraphStyle paragraphStyle, Passage passage, List<PassageSpan> spans, Tag tag) {
        this.styles = styles;
        this.paragraphStyle = paragraphStyle;
        this.passage = passage;
        this.spans = spans;
        this.tag = tag;
        this.tags = new Tag[spans.size()];
        for (int i = 0; i < tags.length; i++) {
            String link = spans.get(i).style().link();
            boolean continuesLink = i > 0
                    && !link.isEmpty()
                    && link.equals(spans.get(i - 1).style().link());
            tags[i] = continuesLink ? tags[i - 1] : tagOf(spans.get(i));
            if (spans.get(i).style().note() > 0) {
                notes.put(i, new Footnotes.Mark(spans.get(i).style().note(), tag.child("Note")));
            }
        }
    }

    /** Returns the footnotes that a line marks first, in the order of their numbers. */
    List<Footnotes.Mark> notesIn(Line line) {
        if (notes.isEmpty()) {
            return List.of();
        }
        return line.runs().stream()
                .map(Run::span)
                .sorted()
                .map(notes::get)
                .filter(Objects::nonNull)
                .filter(Footnotes.Mark::claim)
                .toList();
    }

    private Tag tagOf(PassageSpan span) {
        if (span.inlineBox() != null && span.inlineBox().inline() instanceof Inline.Figure figure) {
            Tag figureTag = (figure.link().isEmpty() ? tag : tag.child("Link")).child("Figure");
            return figureTag.with("Alt", ByteString.ofText(figure.description()));
        } else if (span.inlineBox() != null) {
            return tag.child("Form");
        } else if (span.style().note() != 0) {
            return tag.child("Reference");
        } else if (!span.style().link().isEmpty()) {
            return tag.child("Link", span.language());
        } else if (span.style().code()) {
            return tag.child("Code", span.language());
        }
        return span.language().equals(tag.language) ? tag : tag.child("Span", span.language());
    }

    /** The tree gets the groups in reading order, and the page from left to right, which is how readers copy text. */
    void paint(FlowPage page, Line line, double x, double y) {
        page.element(tag);
        List<Group> groups = new ArrayList<>();
        for (Run run : line.runs()) {
            Tag owner = run.isAddedHyphen() ? softHyphen(tags[run.span()]) : tags[run.span()];
            if (groups.isEmpty() || groups.get(groups.size() - 1).tag != owner) {
                groups.add(new Group(owner));
            }
            groups.get(groups.size() - 1).runs.add(run);
        }
        groups.stream()
                .sorted(Comparator.comparingInt(group -> group.first().start()))
                .forEach(group -> enter(page, group, x, y));
        for (Group group : groups) {
            InlineBox inlineBox = spans.get(group.first().span()).inlineBox();
            if (inlineBox == null) {
                page.marked(group.tag, group.id, () -> words(page, group, x, y));
            } else if (inlineBox.inline() instanceof Inline.Figure figure) {
                Runnable picture = () -> page.picture(
                        figure.picture(), inlineBox.box(x + group.first().x(), y));
                if (group.id >= 0 || page.isArtifact()) {
                    page.marked(group.tag, group.id, picture);
                } else {
                    page.asArtifact(Dictionary.EMPTY, picture);
                }
            }
        }
    }

    /**
     * Readers that ignore tags join a word only at a plain hyphen, so that is what the page has. Its tag says that it is
     * soft. ISO 32000-2, 14.8.2.3 and 14.8.2.6.
     */
    private static Tag softHyphen(Tag word) {
        return word.child("Span").with("ActualText", SOFT_HYPHEN);
    }

    /** Enters a group in the structure tree, and notes its link or field. */
    private void enter(FlowPage page, Group group, double x, double y) {
        if (page.isArtifact()) {
            return;
        }
        PassageSpan span = spans.get(group.first().span());
        InlineBox inlineBox = span.inlineBox();
        double left = x + group.first().x();
        if (inlineBox != null) {
            page.occupy(inlineBox.box(left, y));
        }
        if (inlineBox == null) {
            group.id = page.claim(group.tag);
            double size = paragraphStyle.size();
            var box = new Box(left, y - 0.3 * size, x + group.right() - left, 1.25 * size);
            page.occupy(new Box(left, y - 0.2 * size, box.width(), 0.95 * size));
            // A note is read just after its mark, though it is painted when the page is full.
            Footnotes.Mark note = notes.get(group.first().span());
            if (note != null) {
                page.element(note.tag);
            }
            if (!group.first().isAddedHyphen()) {
                link(page, span.style().link(), span.text(), box, group.tag);
            }
        } else if (inlineBox.inline() instanceof Inline.Figure figure) {
            Box box = inlineBox.box(left, y);
            group.tag.withAttribute(
                    "Layout", "BBox", Array.of(page.node.geometry().toUser().apply(box)));
            group.id = figure.description().isEmpty() ? -1 : page.claim(group.tag);
            link(page, figure.link(), figure.description(), box, Objects.requireNonNull(group.tag.parent));
        } else if (inlineBox.inline() instanceof Inline.Field field) {
            page.pages.linksAndFields.field(anchor(page, inlineBox.box(left, y), group.tag), field.design());
        }
    }

    private void link(FlowPage page, String address, String words, Box box, Tag owner) {
        if (!address.isEmpty()) {
            page.pages.limits.addParts(2);
            page.pages.limits.addText(address);
            page.pages.linksAndFields.link(anchor(page, box, owner), address, words);
        }
    }

    private LinksAndFields.Anchor anchor(FlowPage page, Box box, Tag owner) {
        return new LinksAndFields.Anchor(page.node, box, page.element(owner), passage.place());
    }

    private void words(FlowPage page, Group group, double x, double y) {
        // A group has one colour, since a link is a group of its own.
        boolean isLink = !spans.get(group.first().span()).style().link().isEmpty();
        Color color = isLink ? styles.accent : paragraphStyle.color();
        double size = paragraphStyle.size();
        for (Run run : group.runs) {
            page.text(color).draw(run, x, spans.get(run.span()).isRaised() ? y + 0.4 * size : y);
            InlineStyle style = spans.get(run.span()).style();
            if (style.code()) {
                var shade = new Box(x + run.x() - 0.1 * size, y - 0.28 * size, run.width() + 0.2 * size, 1.18 * size);
                page.fill(shade, 0.2 * size, DocumentStyle.SHADE);
            }
            if (isLink) {
                page.rule(x + run.x(), run.width(), y - 0.16 * size, 0.045 * size, styles.tint(0.5));
            }
            if (style.struck()) {
                page.rule(x + run.x(), run.width(), y + 0.27 * size, 0.06 * size, color);
            }
        }
    }
}
