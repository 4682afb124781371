package org.inkfield.compose.layout;

import java.util.List;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Passage;
import org.inkfield.object.Name;
import org.inkfield.style.Color;
import org.inkfield.typeset.Direction;

/** Sets blocks one below another in the galley. */
final class BlockSetter {
    private static final List<String> BULLETS = List.of("•", "–");
    private static final double[] ABOVE_HEADING = {2.2, 1.8, 1.3, 1.1, 1.1, 1.1};
    private static final double[] BELOW_HEADING = {0.7, 0.5, 0.3, 0.2, 0.2, 0.2};
    private static final int TAB_WIDTH = 4;

    private final DocumentStyle theme;
    private final Paginator galley;
    private final PassageSetter passages;
    private final TableSetter tables;

    BlockSetter(DocumentStyle theme, Paginator galley, PassageSetter passages, double roomHeight) {
        this.theme = theme;
        this.galley = galley;
        this.passages = passages;
        this.tables = new TableSetter(theme, galley, passages, roomHeight);
    }

    void set(List<Block> blocks, BlockContext frame, Tag parent) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (i > 0 && !(blocks.get(i - 1) instanceof Block.Heading)) {
                galley.space(frame.spacing());
            }
            if (block instanceof Block.Heading heading) {
                heading(heading, frame, parent);
            } else if (block instanceof Block.Paragraph paragraph) {
                boolean isFollowed = i + 1 < blocks.size() && !(blocks.get(i + 1) instanceof Block.Paragraph);
                paragraph(paragraph.passage(), frame, parent, isFollowed);
            } else if (block instanceof Block.Items list) {
                list(list, frame, parent);
            } else if (block instanceof Block.Quote quote) {
                quote(quote, frame, parent);
            } else if (block instanceof Block.Listing listing) {
                listing(listing.passage(), frame, parent);
            } else if (block instanceof Block.Grid grid) {
                tables.set(grid, frame, parent);
            } else if (block instanceof Block.Rule) {
                galley.space(1.3 * theme.em);
                rule(frame, 0.6, DocumentStyle.HAIRLINE);
                galley.space(1.3 * theme.em);
            } else {
                galley.breakPage();
            }
        }
    }

    private void heading(Block.Heading heading, BlockContext frame, Tag parent) {
        int level = heading.level();
        Passage passage = FieldDefaults.completed(heading.passage(), "", theme, frame.rightToLeft());
        if (passage.isEmpty()) {
            return;
        }
        galley.space(ABOVE_HEADING[level - 1] * theme.em);
        galley.attach(first -> first.after((sheet, top) ->
                sheet.book.bookmarks.add(level, Isolates.removed(passage.text()), sheet.node, top + theme.em)));
        galley.addLines(passages.set(passage, frame.with(theme.heading(level)), parent, "H" + level), true);
        galley.space(BELOW_HEADING[level - 1] * theme.em);
    }

    /** A short paragraph that ends in a colon stays with the list or table that it announces. */
    private void paragraph(Passage given, BlockContext frame, Tag parent, boolean isFollowed) {
        if (given.isEmpty()) {
            return;
        }
        Passage passage = FieldDefaults.completed(given, "", theme, frame.rightToLeft());
        if (theme.isJustified && passage.alignment() == Alignment.NATURAL && !FieldDefaults.hasFields(passage)) {
            passage = passage.aligned(Alignment.JUSTIFY);
        }
        List<Slice> lines = passages.set(passage, frame, parent, "P");
        String text = passage.text().stripTrailing();
        galley.addLines(lines, isFollowed && lines.size() <= 2 && (text.endsWith(":") || text.endsWith("：")));
    }

    private void list(Block.Items list, BlockContext frame, Tag parent) {
        boolean fromRight = Scripts.isRightToLeft(Scripts.sample(List.of(list)), frame.rightToLeft());
        boolean isNumbered = list.first() != Block.Items.BULLETS;
        int digits = isNumbered
                ? Long.toString(list.first() + list.items().size() - 1L).length()
                : 1;
        double indent = (1.15 + 0.57 * digits) * theme.em;
        BlockContext inner = frame.indented(indent, fromRight, (list.tight() ? 0.2 : 0.6) * theme.em, 1);
        double gap = (isNumbered ? 0.5 : 0.7) * theme.em;
        // The marker's frame is wider than it needs, so that a number never wraps.
        BlockContext beside = frame.part(
                fromRight ? inner.right() + gap : inner.left() - gap - 2 * indent,
                2 * indent,
                fromRight,
                frame.voice().in(theme.accent));
        Tag tag = parent.child("L").withAttribute("List", "ListNumbering", new Name(isNumbered ? "Decimal" : "Disc"));
        for (int i = 0; i < list.items().size(); i++) {
            galley.space(i == 0 ? 0 : inner.spacing());
            String marker =
                    isNumbered ? (list.first() + (long) i) + "." : BULLETS.get(frame.listDepth() % BULLETS.size());
            item(marker, list.items().get(i), beside, inner, tag.child("LI"));
        }
    }

    /** An item that starts with a check box or a radio button has that for its bullet. */
    private void item(String marker, List<Block> blocks, BlockContext beside, BlockContext inner, Tag item) {
        boolean startsWithToggle = !blocks.isEmpty()
                && blocks.get(0) instanceof Block.Paragraph first
                && first.passage().start() instanceof Inline.Blank blank
                && Inset.isToggle(blank.design());
        if (!startsWithToggle || !BULLETS.contains(marker)) {
            Direction direction = inner.rightToLeft() ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT;
            var words = new Passage(Passage.of(marker).inlines(), Alignment.END, direction, 0);
            Slice label = passages.set(words, beside, item, "Lbl").get(0);
            galley.attach(first ->
                    first.after((sheet, top) -> label.paint(sheet, top - first.baseline() + label.baseline())));
        }
        set(blocks, inner, item.child("LBody"));
        if (galley.hasAttachments()) {
            galley.addLines(passages.set(Passage.of(""), inner, item, "LBody"), false);
        }
    }

    private void quote(Block.Quote quote, BlockContext frame, Tag parent) {
        boolean fromRight = Scripts.isRightToLeft(Scripts.sample(quote.blocks()), frame.rightToLeft());
        double bar = 0.24 * theme.em;
        BlockContext inner = frame.indented(1.25 * theme.em, fromRight, 0.6 * theme.em, 0)
                .with(frame.voice().in(DocumentStyle.MUTED));
        galley.space(1.25 * frame.spacing());
        galley.behind(
                new Backdrop(fromRight ? frame.right() - bar : frame.left(), bar, 0, bar / 2, theme.tint(0.35)),
                () -> set(quote.blocks(), inner, parent.child("BlockQuote")));
        galley.space(1.25 * frame.spacing());
    }

    private void listing(Passage code, BlockContext frame, Tag parent) {
        double padding = 0.9 * theme.em;
        BlockContext inner = frame.part(frame.left() + padding, frame.width() - 2 * padding, false, theme.code());
        var passage = new Passage(
                Passage.of(withoutTabs(code.text())).inlines(), Alignment.LEFT, Direction.LEFT_TO_RIGHT, code.line());
        galley.space(0.6 * theme.em);
        galley.behind(
                new Backdrop(frame.left(), frame.width(), 0.7 * padding, 0.35 * theme.em, DocumentStyle.SHADE),
                () -> galley.addLines(passages.set(passage, inner, parent.child("P"), "Code"), false));
        galley.space(1.25 * frame.spacing());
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

    private void rule(BlockContext frame, double thickness, Color color) {
        galley.add(
                new Slice(0, 0, (sheet, top) -> sheet.rule(frame.left(), frame.width(), top, thickness, color)), false);
    }

    /** Opens a document with its title, its subtitle and a line for its author and date. */
    void title(String title, String subtitle, String byline, BlockContext frame, Tag parent) {
        boolean fromRight = Scripts.isRightToLeft(title, frame.rightToLeft());
        BlockContext across = frame.part(frame.left(), frame.width(), fromRight, theme.title());
        galley.space(ABOVE_HEADING[0] * theme.em);
        galley.addLines(passages.set(Passage.of(title), across, parent, "H1"), true);
        DocumentStyle.Voice muted = frame.voice().in(DocumentStyle.MUTED);
        if (!subtitle.isBlank()) {
            galley.space(0.2 * theme.em);
            galley.addLines(passages.set(Passage.of(subtitle), across.with(muted.resized(1.25)), parent, "P"), true);
        }
        if (!byline.isBlank()) {
            galley.space(0.4 * theme.em);
            galley.addLines(passages.set(Passage.of(byline), across.with(muted.resized(0.93)), parent, "P"), true);
        }
        galley.space(0.9 * theme.em);
        rule(frame, 1, theme.accent);
        galley.space(1.6 * theme.em);
    }
}
