package org.inkfield.compose.layout;

import java.util.List;
import java.util.Objects;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Passage;
import org.inkfield.style.Color;
import org.inkfield.typeset.Direction;

/** Sets blocks one below another. */
final class BlockSetter {
    private static final double[] ABOVE_HEADING = {2.2, 1.8, 1.3, 1.1, 1.1, 1.1};
    private static final double[] BELOW_HEADING = {0.7, 0.5, 0.3, 0.2, 0.2, 0.2};
    private static final int TAB_WIDTH = 4;
    private static final int CODE_PORTION = 50_000;

    private final DocumentStyle styles;
    private final Galley galley;
    private final PassageSetter passages;
    private final Footnotes footnotes;
    private final ListSetter lists;

    BlockSetter(Galley galley, PassageSetter passages, Footnotes footnotes) {
        this.styles = passages.styles();
        this.galley = galley;
        this.passages = passages;
        this.footnotes = footnotes;
        this.lists = new ListSetter(this, galley, passages);
    }

    PassageSetter passages() {
        return passages;
    }

    /** Sets blocks apart from the pages, and returns their slices. */
    List<Slice> stack(List<Block> blocks, BlockContext context, Tag parent) {
        var stack = new SliceStack();
        new BlockSetter(stack, passages, footnotes).set(blocks, context, parent);
        return stack.finish();
    }

    /** Returns the lines of a footnote, which are set when they are first asked for. */
    static List<Slice> note(Footnotes.Mark mark, Footnotes footnotes, PassageSetter passages, BlockContext context) {
        if (mark.lines == null) {
            var stack = new SliceStack();
            new BlockSetter(stack, passages, footnotes)
                    .lists.note(mark.number, footnotes.text(mark.number), context, mark.tag);
            mark.lines = stack.finish();
        }
        return mark.lines;
    }

    void set(List<Block> blocks, BlockContext context, Tag parent) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (i > 0 && !(blocks.get(i - 1) instanceof Block.Heading)) {
                galley.space(context.spacing());
            }
            if (block instanceof Block.Heading heading) {
                heading(heading, context, parent);
            } else if (block instanceof Block.Paragraph paragraph) {
                boolean isFollowed = i + 1 < blocks.size() && !(blocks.get(i + 1) instanceof Block.Paragraph);
                paragraph(paragraph.passage(), context, parent, isFollowed);
            } else if (block instanceof Block.ItemList list) {
                lists.set(list, context, parent);
            } else if (block instanceof Block.Quote quote) {
                quote(quote, context, parent);
            } else if (block instanceof Block.Listing listing) {
                listing(listing.passage(), context, parent);
            } else if (block instanceof Block.Table table) {
                table(table, context, parent);
            } else if (block instanceof Block.Panel panel) {
                new PanelSetter(this, galley, passages).set(panel, context, parent);
            } else if (block instanceof Block.Space space) {
                galley.fixedSpace(Math.min(space.height(), passages.roomHeight()));
            } else if (block instanceof Block.Rule) {
                galley.space(1.3 * styles.em);
                rule(context, 0.6, Objects.requireNonNullElse(context.format().color(), DocumentStyle.HAIRLINE));
                galley.space(1.3 * styles.em);
            } else {
                galley.breakPage();
            }
        }
    }

    private void heading(Block.Heading heading, BlockContext context, Tag parent) {
        int level = heading.level();
        Passage passage = prepared(heading.passage(), context);
        if (passage.isEmpty()) {
            return;
        }
        galley.space(ABOVE_HEADING[level - 1] * styles.em);
        galley.attach(first -> first.after((page, top) -> {
            page.pages.limits.addParts(2);
            page.pages.bookmarks.add(level, Isolates.removed(heading.passage().text()), page.node, top + styles.em);
        }));
        galley.addLines(
                passages.set(passage, context.with(context.styled(styles.heading(level))), parent, "H" + level), true);
        galley.space(BELOW_HEADING[level - 1] * styles.em);
    }

    /** A short paragraph that ends in a colon stays with the list or table that it announces. */
    private void paragraph(Passage given, BlockContext context, Tag parent, boolean isFollowed) {
        if (given.isEmpty()) {
            return;
        }
        Passage passage = prepared(given, context);
        if (styles.isJustified && passage.alignment() == Alignment.NATURAL && !FieldDefaults.hasFields(passage)) {
            passage = passage.aligned(Alignment.JUSTIFY);
        }
        List<Slice> lines = passages.set(passage, context, parent, "P");
        String text = passage.text().stripTrailing();
        galley.addLines(lines, isFollowed && lines.size() <= 2 && (text.endsWith(":") || text.endsWith("：")));
    }

    private Passage prepared(Passage given, BlockContext context) {
        return FieldDefaults.completed(footnotes.numbered(context.prepared(given)), "", styles, context.rightToLeft());
    }

    private void table(Block.Table given, BlockContext context, Tag parent) {
        if (given.rows().isEmpty() || given.columns().isEmpty()) {
            return;
        }
        List<List<Passage>> rows = given.rows().stream()
                .map(row -> row.stream().anyMatch(Footnotes::isMarked)
                        ? row.stream().map(footnotes::numbered).toList()
                        : row)
                .toList();
        var table = new Block.Table(given.hasHeader(), rows, given.shares(), given.columns(), given.rules());
        new TableSetter(table, context, passages).set(galley, context.spacing(), parent);
    }

    private void quote(Block.Quote quote, BlockContext context, Tag parent) {
        boolean fromRight = Scripts.isRightToLeft(Scripts.opening(quote.blocks()), context.rightToLeft());
        double bar = 0.24 * styles.em;
        BlockContext inner = context.indented(1.25 * styles.em, fromRight, 0.6 * styles.em, 0)
                .with(context.style().in(DocumentStyle.MUTED));
        galley.space(1.25 * context.spacing());
        galley.behind(
                new Background(fromRight ? context.right() - bar : context.left(), bar, 0, bar / 2, styles.tint(0.35)),
                () -> set(quote.blocks(), inner, parent.child("BlockQuote")));
        galley.space(1.25 * context.spacing());
    }

    private void listing(Passage code, BlockContext context, Tag parent) {
        double padding = 0.9 * styles.em;
        BlockContext inner =
                context.part(context.left() + padding, context.width() - 2 * padding, false, styles.code());
        galley.space(0.6 * styles.em);
        galley.behind(
                new Background(context.left(), context.width(), 0.7 * padding, 0.35 * styles.em, DocumentStyle.SHADE),
                () -> code(code, inner, parent.child("P")));
        galley.space(1.25 * context.spacing());
    }

    /** A long listing is set in portions of whole lines, so that its glyphs are never in memory all at once. */
    private void code(Passage code, BlockContext context, Tag paragraph) {
        String text = code.text();
        for (int start = 0, end; start <= text.length(); start = end + 1) {
            end = text.indexOf('\n', start + CODE_PORTION);
            end = end < 0 ? text.length() : end;
            String lines = withoutTabs(text.substring(start, end > 0 && text.charAt(end - 1) == '\r' ? end - 1 : end));
            var portion =
                    new Passage(Passage.of(lines).inlines(), Alignment.LEFT, Direction.LEFT_TO_RIGHT, code.line());
            galley.addLines(passages.set(portion, context, paragraph, "Code"), false);
        }
    }

    private static String withoutTabs(String code) {
        var spaced = new StringBuilder();
        int lineStart = 0;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            spaced.append(
                    c == '\t' ? " ".repeat(TAB_WIDTH - (spaced.length() - lineStart) % TAB_WIDTH) : String.valueOf(c));
            lineStart = c == '\n' ? spaced.length() : lineStart;
        }
        return spaced.toString();
    }

    private void rule(BlockContext context, double thickness, Color color) {
        galley.add(
                new Slice(0, 0, (page, top) -> page.rule(context.left(), context.width(), top, thickness, color)),
                false);
    }

    /** Opens a document with its title, its subtitle and a line for its author and date. */
    void title(String title, String subtitle, String byline, BlockContext context, Tag parent) {
        boolean fromRight = Scripts.isRightToLeft(List.of(Isolates.passage(title)), context.rightToLeft());
        BlockContext across = context.part(context.left(), context.width(), fromRight, styles.title());
        galley.space(ABOVE_HEADING[0] * styles.em);
        galley.addLines(passages.set(atStart(title), across, parent, "H1"), true);
        ParagraphStyle muted = context.style().in(DocumentStyle.MUTED);
        if (!subtitle.isBlank()) {
            galley.space(0.2 * styles.em);
            galley.addLines(passages.set(atStart(subtitle), across.with(muted.resized(1.25)), parent, "P"), true);
        }
        if (!byline.isBlank()) {
            galley.space(0.4 * styles.em);
            galley.addLines(passages.set(atStart(byline), across.with(muted.resized(0.93)), parent, "P"), true);
        }
        galley.space(0.9 * styles.em);
        rule(context, 1, styles.accent);
        galley.space(1.6 * styles.em);
    }

    private static Passage atStart(String marked) {
        return Isolates.passage(marked).aligned(Alignment.START);
    }
}
