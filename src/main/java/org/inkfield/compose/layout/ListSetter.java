package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Numbering;
import org.inkfield.compose.model.Passage;
import org.inkfield.object.Name;
import org.inkfield.typeset.Direction;

/** Sets blocks that hang from a marker: the items of lists, numbered clauses and footnotes. ISO 32000-2, 14.8.4.8.2. */
final class ListSetter {
    private static final List<String> BULLETS = List.of("•", "–");

    private final BlockSetter blocks;
    private final Galley galley;
    private final PassageSetter passages;
    private final DocumentStyle styles;

    /** The numbers of the clauses that are being set, the outermost first. */
    private final List<Long> clause = new ArrayList<>();

    ListSetter(BlockSetter blocks, Galley galley, PassageSetter passages) {
        this.blocks = blocks;
        this.galley = galley;
        this.passages = passages;
        this.styles = passages.styles();
    }

    void set(Block.ItemList list, BlockContext context, Tag parent) {
        boolean listFromRight = Scripts.isRightToLeft(Scripts.opening(List.of(list)), context.rightToLeft());
        boolean isNumbered = list.first() != Block.ItemList.BULLETS;
        Numbering numbering = context.format().numbering();
        if (isNumbered && numbering != null) {
            clauses(list, numbering, listFromRight, context, parent);
            return;
        }
        int digits = isNumbered
                ? Long.toString(list.first() + list.items().size() - 1L).length()
                : 1;
        double em = context.style().size();
        double indent = (1.15 + 0.57 * digits) * em;
        double gap = (isNumbered ? 0.5 : 0.7) * em;
        Tag tag = parent.child("L").withAttribute("List", "ListNumbering", new Name(isNumbered ? "Decimal" : "Disc"));
        for (int i = 0; i < list.items().size(); i++) {
            List<Block> item = list.items().get(i);
            boolean fromRight = readsFromRight(item, listFromRight);
            BlockContext inner = context.indented(indent, fromRight, (list.tight() ? 0.2 : 0.6) * em, 1);
            // The marker's column is wider than it needs, so that a number never wraps.
            BlockContext beside = context.part(
                    fromRight ? inner.right() + gap : inner.left() - gap - 2 * indent,
                    2 * indent,
                    fromRight,
                    context.styled(context.style().in(styles.accent)));
            galley.space(i == 0 ? 0 : inner.spacing());
            String marker =
                    isNumbered ? (list.first() + (long) i) + "." : BULLETS.get(context.listDepth() % BULLETS.size());
            Tag itemTag = tag.child("LI");
            if (isNumbered || !startsWithToggle(item)) {
                mark(marker, Alignment.END, beside, itemTag);
            }
            body(item, inner, itemTag, itemTag.child("LBody"));
        }
    }

    /** Clause numbers start at the margin, and one before a heading is set as that is. */
    private void clauses(
            Block.ItemList list, Numbering numbering, boolean listFromRight, BlockContext context, Tag parent) {
        int depth = clause.size();
        clause.add(0L);
        List<String> markers = new ArrayList<>();
        double em = context.style().size();
        double indent = 2 * em;
        for (List<Block> item : list.items()) {
            clause.set(depth, list.first() + (long) markers.size());
            String marker = numbering.marker(clause);
            markers.add(marker);
            BlockContext own = context.with(markerStyle(item, context));
            indent = Math.max(indent, passages.measure(Passage.of(marker), own).most() + 0.7 * em);
        }
        Tag tag = parent.child("L").withAttribute("List", "ListNumbering", new Name(numbering.kind(depth)));
        for (int i = 0; i < markers.size(); i++) {
            List<Block> item = list.items().get(i);
            clause.set(depth, list.first() + (long) i);
            boolean fromRight = readsFromRight(item, listFromRight);
            BlockContext inner = context.indented(indent, fromRight, (list.tight() ? 0.3 : 0.6) * em, 1);
            galley.space(i == 0 ? 0 : inner.spacing());
            Tag itemTag = tag.child("LI");
            mark(markers.get(i), Alignment.START, before(inner, indent, markerStyle(item, context)), itemTag);
            body(item, inner, itemTag, itemTag.child("LBody"));
        }
        clause.remove(depth);
    }

    private ParagraphStyle markerStyle(List<Block> item, BlockContext context) {
        return !item.isEmpty() && item.get(0) instanceof Block.Heading heading
                ? context.styled(styles.heading(heading.level()))
                : context.style();
    }

    private static BlockContext before(BlockContext inner, double indent, ParagraphStyle style) {
        return inner.part(
                inner.rightToLeft() ? inner.right() : inner.left() - indent, indent, inner.rightToLeft(), style);
    }

    void note(int number, List<Block> text, BlockContext context, Tag note) {
        String marker = passages.scripts().inOwnDigits(number);
        double em = context.style().size();
        double indent = (0.6 + 0.6 * Math.max(2, marker.length())) * em;
        BlockContext inner = context.indented(indent, readsFromRight(text, context.rightToLeft()), 0.3 * em, 0);
        galley.fixedSpace(0.25 * em);
        mark(marker, Alignment.START, before(inner, indent, context.style()), note);
        body(text, inner, note, note);
    }

    /** An item goes the way of its first passage, beside which its marker stands. */
    private static boolean readsFromRight(List<Block> item, boolean surroundings) {
        List<Passage> first = item.stream().flatMap(Block::passages).limit(1).toList();
        Direction given = first.isEmpty() ? Direction.AUTO : first.get(0).direction();
        return given == Direction.AUTO ? Scripts.isRightToLeft(first, surroundings) : given == Direction.RIGHT_TO_LEFT;
    }

    /** An item that starts with a check box or a radio button has that for its bullet. */
    private static boolean startsWithToggle(List<Block> item) {
        return !item.isEmpty()
                && item.get(0) instanceof Block.Paragraph first
                && first.passage().start() instanceof Inline.Field field
                && InlineBox.isToggle(field.design());
    }

    private void mark(String marker, Alignment side, BlockContext beside, Tag item) {
        Direction direction = beside.rightToLeft() ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT;
        var words = new Passage(Passage.of(marker).inlines(), side, direction, 0);
        Slice label = passages.set(words, beside, item, "Lbl").get(0);
        galley.attach(
                first -> first.after((page, top) -> label.paint(page, top - first.baseline() + label.baseline())));
    }

    private void body(List<Block> content, BlockContext inner, Tag item, Tag body) {
        blocks.set(content, inner, body);
        if (galley.hasAttachments()) {
            galley.addLines(passages.set(Passage.of(""), inner, item, body.parent == item ? "LBody" : "P"), false);
        }
    }
}
