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
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;
import org.inkfield.typeset.Direction;
import org.jspecify.annotations.Nullable;

/** Turns Markdown's blocks into a flow's. It only reads the nodes, which threads share. */
record BlockReader(PlaceholderValues values, PictureFolder pictures, Consumer<Warning> warnings) {
    private static final Set<String> PAGE_BREAKS = Set.of("\\pagebreak", "\\newpage", "\\nextlabel");

    List<Block> children(Node parent) {
        List<Block> blocks = new ArrayList<>();
        for (Node node : nodes(parent)) {
            Block block = block(node);
            if (block != null) {
                blocks.add(block);
            }
        }
        return blocks;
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
            return new Block.ItemList(
                    first,
                    list.isTight(),
                    nodes(list).stream().map(this::children).toList());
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
            for (Node row : nodes(section)) {
                rows.add(nodes(row).stream()
                        .map(cell -> passage(cell, alignment((TableCell) cell), line(row)))
                        .toList());
            }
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
