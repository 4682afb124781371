package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.TableLimits;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;
import org.inkfield.typeset.Direction;
import org.jspecify.annotations.Nullable;

/** Turns Markdown's blocks into a flow's. It only reads the nodes, which threads share. */
record BlockReader(PlaceholderValues values, PictureFolder pictures, Consumer<Warning> warnings) {
    private static final Set<String> PAGE_BREAKS = Set.of("\\pagebreak", "\\newpage", "\\nextlabel");

    List<Block> children(Node parent) {
        List<Block> blocks = new ArrayList<>();
        values.forEachChild(parent, node -> {
            values.filling().setLine(line(node));
            int skipped = values.filling().skipped();
            Block block = block(node);
            if (block != null && !(values.filling().skipped() > skipped && isEmpty(block))) {
                blocks.add(block);
            }
        });
        return blocks;
    }

    /** A block of which sections have left nothing takes no room. */
    private static boolean isEmpty(Block block) {
        if (block instanceof Block.Paragraph || block instanceof Block.Heading) {
            return block.passages().allMatch(Passage::isEmpty);
        }
        return (block instanceof Block.ItemList list && list.items().isEmpty())
                || (block instanceof Block.Table table && table.rows().isEmpty())
                || (block instanceof Block.Quote quote && quote.blocks().isEmpty());
    }

    static List<Node> nodes(Node parent) {
        List<Node> nodes = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            nodes.add(node);
        }
        return nodes;
    }

    /** Returns nothing for the definition of a link's address. */
    private @Nullable Block block(Node node) {
        Block added = PageSyntax.block(node, this);
        if (added != null) {
            return added;
        } else if (node instanceof Heading heading) {
            return new Block.Heading(heading.getLevel(), passage(node, Alignment.NATURAL, line(node)));
        } else if (node instanceof Paragraph) {
            return isPageBreak(node)
                    ? new Block.PageBreak()
                    : new Block.Paragraph(passage(node, Alignment.NATURAL, line(node)));
        } else if (node instanceof FencedCodeBlock code) {
            return listing(code.getLiteral(), node);
        } else if (node instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral(), node);
        } else if (node instanceof BlockQuote) {
            return new Block.Quote(children(node));
        } else if (node instanceof ListBlock list) {
            int first = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : Block.ItemList.BULLETS;
            List<List<Block>> items = new ArrayList<>();
            values.forEachChild(list, item -> items.add(children(item)));
            return new Block.ItemList(first, list.isTight(), items);
        } else if (node instanceof TableBlock) {
            return table(node);
        }
        return node instanceof ThematicBreak ? new Block.Rule() : null;
    }

    private static boolean isPageBreak(Node paragraph) {
        return paragraph.getFirstChild() instanceof Text text
                && text.getNext() == null
                && PAGE_BREAKS.contains(text.getLiteral());
    }

    private static Block listing(String code, Node node) {
        var words = new Inline.Words(code.stripTrailing(), InlineStyle.PLAIN);
        return new Block.Listing(new Passage(List.of(words), Alignment.NATURAL, Direction.AUTO, line(node)));
    }

    private Block table(Node table) {
        List<List<Passage>> rows = new ArrayList<>();
        for (Node section : nodes(table)) {
            values.forEachChild(section, row -> {
                List<Passage> cells = new ArrayList<>();
                values.forEachChild(row, cell -> cells.add(passage(cell, alignment((TableCell) cell), line(row))));
                rows.add(List.copyOf(cells));
                Refusals.runAt(Place.line(line(row)), () -> TableLimits.check(cells.size(), rows.size(), 0));
            });
        }
        return CellSettings.table(table, rows);
    }

    private static Alignment alignment(TableCell cell) {
        return cell.getAlignment() == null
                ? Alignment.NATURAL
                : Alignment.ofColumn(Align.valueOf(cell.getAlignment().name()));
    }

    private Passage passage(Node node, Alignment alignment, int line) {
        return new PassageReader(this, alignment, line).read(node);
    }

    static int line(Node node) {
        return node.getSourceSpans().isEmpty()
                ? 0
                : node.getSourceSpans().get(0).getLineIndex() + 1;
    }
}
