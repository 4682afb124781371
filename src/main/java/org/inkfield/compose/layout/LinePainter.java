package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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

    private final DocumentStyle theme;
    private final DocumentStyle.Voice voice;
    private final Passage passage;
    private final List<PassageSpan> pieces;
    private final Tag tag;
    private final Tag[] tags;

    LinePainter(DocumentStyle theme, DocumentStyle.Voice voice, Passage passage, List<PassageSpan> pieces, Tag tag) {
        this.theme = theme;
        this.voice = voice;
        this.passage = passage;
        this.pieces = pieces;
        this.tag = tag;
        this.tags = new Tag[pieces.size()];
        for (int i = 0; i < tags.length; i++) {
            String link = pieces.get(i).look().link();
            boolean continuesLink = i > 0
                    && !link.isEmpty()
                    && link.equals(pieces.get(i - 1).look().link());
            tags[i] = continuesLink ? tags[i - 1] : tagOf(pieces.get(i));
        }
    }

    private Tag tagOf(PassageSpan piece) {
        if (piece.inset() != null && piece.inset().inline() instanceof Inline.Figure figure) {
            Tag figureTag = (figure.link().isEmpty() ? tag : tag.child("Link")).child("Figure");
            return figureTag.with("Alt", ByteString.ofText(figure.description()));
        } else if (piece.inset() != null) {
            return tag.child("Form");
        } else if (!piece.look().link().isEmpty()) {
            return tag.child("Link", piece.language());
        } else if (piece.look().code()) {
            return tag.child("Code", piece.language());
        }
        return piece.language().equals(tag.language) ? tag : tag.child("Span", piece.language());
    }

    /** The tree gets the groups in reading order, and the page from left to right, which is how readers copy text. */
    void paint(FlowPage sheet, Line line, double x, double y) {
        sheet.element(tag);
        List<Group> groups = new ArrayList<>();
        for (Run run : line.runs()) {
            if (groups.isEmpty() || groups.get(groups.size() - 1).tag != tags[run.span()]) {
                groups.add(new Group(tags[run.span()]));
            }
            groups.get(groups.size() - 1).runs.add(run);
        }
        groups.stream()
                .sorted(Comparator.comparingInt(group -> group.first().start()))
                .forEach(group -> enter(sheet, group, x, y));
        for (Group group : groups) {
            Inset inset = pieces.get(group.first().span()).inset();
            if (inset == null) {
                sheet.marked(group.tag, group.id, () -> words(sheet, group, x, y));
            } else if (inset.inline() instanceof Inline.Figure figure) {
                Runnable picture = () -> sheet.picture(
                        figure.picture(), inset.box(x + group.first().x(), y));
                if (group.id >= 0 || sheet.isArtifact()) {
                    sheet.marked(group.tag, group.id, picture);
                } else {
                    sheet.asArtifact(Dictionary.EMPTY, picture);
                }
            }
        }
    }

    /** Enters a group in the structure tree, and notes its link or field. */
    private void enter(FlowPage sheet, Group group, double x, double y) {
        if (sheet.isArtifact()) {
            return;
        }
        PassageSpan piece = pieces.get(group.first().span());
        Inset inset = piece.inset();
        double left = x + group.first().x();
        if (inset == null) {
            group.id = sheet.claim(group.tag);
            double size = voice.size();
            var box = new Box(left, y - 0.3 * size, x + group.right() - left, 1.25 * size);
            link(sheet, piece.look().link(), piece.text(), box, group.tag);
        } else if (inset.inline() instanceof Inline.Figure figure) {
            Box box = inset.box(left, y);
            group.tag.withAttribute(
                    "Layout", "BBox", Array.of(sheet.node.geometry().toUser().apply(box)));
            group.id = figure.description().isEmpty() ? -1 : sheet.claim(group.tag);
            link(sheet, figure.link(), figure.description(), box, Objects.requireNonNull(group.tag.parent));
        } else if (inset.inline() instanceof Inline.Blank blank) {
            sheet.book.interactives.field(anchor(sheet, inset.box(left, y), group.tag), blank.design());
        }
    }

    private void link(FlowPage sheet, String address, String words, Box box, Tag owner) {
        if (!address.isEmpty()) {
            sheet.book.interactives.link(anchor(sheet, box, owner), address, words);
        }
    }

    private LinksAndFields.Anchor anchor(FlowPage sheet, Box box, Tag owner) {
        return new LinksAndFields.Anchor(sheet.node, box, sheet.element(owner), passage.place());
    }

    private void words(FlowPage sheet, Group group, double x, double y) {
        // A group has one colour, since a link is a group of its own.
        boolean isLink = !pieces.get(group.first().span()).look().link().isEmpty();
        Color color = isLink ? theme.accent : voice.color();
        double size = voice.size();
        for (Run run : group.runs) {
            sheet.text(color).draw(run, x, y);
            InlineStyle look = pieces.get(run.span()).look();
            if (look.code()) {
                var shade = new Box(x + run.x() - 0.1 * size, y - 0.28 * size, run.width() + 0.2 * size, 1.18 * size);
                sheet.fill(shade, 0.2 * size, DocumentStyle.SHADE);
            }
            if (isLink) {
                sheet.rule(x + run.x(), run.width(), y - 0.16 * size, 0.045 * size, theme.tint(0.5));
            }
            if (look.struck()) {
                sheet.rule(x + run.x(), run.width(), y + 0.27 * size, 0.06 * size, color);
            }
        }
    }
}
