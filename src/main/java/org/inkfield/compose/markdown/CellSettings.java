package org.inkfield.compose.markdown;

import java.util.List;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.inkfield.compose.markdown.Directives.Directive;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.CellFormat;
import org.inkfield.compose.model.Passage;
import org.inkfield.compose.model.Width;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.VerticalAlign;

/** Reads what the braces in a table's cell say of it, of its row or, in the header row, of its column. */
final class CellSettings {
    private CellSettings() {}

    /** Takes those of the attributes that are a cell's, if they stand in one. */
    static CellFormat take(Attributes attributes, Directive directive, CellFormat earlier) {
        Node parent = directive.getParent();
        while (parent != null && !(parent instanceof TableCell)) {
            parent = parent.getParent();
        }
        if (!(parent instanceof TableCell cell)) {
            return earlier;
        }
        Width width = attributes.take("width").map(Width::parse).orElse(earlier.width());
        if (!width.isNatural() && !cell.isHeader()) {
            throw Refusals.badData(Message.of("markdown.width-below-header"));
        }
        return new CellFormat(
                width,
                attributes
                        .take("valign")
                        .map(word -> Attributes.oneOf(word, VerticalAlign.class))
                        .orElse(earlier.verticalAlign()),
                attributes.take("wrap").map(word -> !Attributes.isTrue(word)).orElse(earlier.isUnbroken()),
                attributes
                        .take("span")
                        .map(word -> Math.max(1, Attributes.count("span", word)))
                        .orElse(earlier.span()),
                attributes
                        .take("row")
                        .map(word -> Attributes.oneOf(word, CellFormat.Role.class))
                        .orElse(earlier.role()));
    }

    /** Markdown cannot leave the header row out, so one that is empty, or only formats the columns, stands for none. */
    static Block table(Node table, List<List<Passage>> rows) {
        List<CellFormat> columns = rows.get(0).stream().map(Passage::cell).toList();
        boolean formatsColumns = !columns.stream().allMatch(CellFormat.PLAIN::equals);
        boolean hasHeader = BlockReader.nodes(table.getFirstChild().getFirstChild()).stream()
                .flatMap(cell -> BlockReader.nodes(cell).stream())
                .anyMatch(node -> !(formatsColumns && isSetting(node)));
        return new Block.Table(hasHeader, hasHeader ? rows : rows.subList(1, rows.size()), List.of(), columns, null);
    }

    private static boolean isSetting(Node node) {
        return (node instanceof Directive directive && directive.kind == Directives.Kind.ATTRIBUTES)
                || (node instanceof Text text && text.getLiteral().equals(" "));
    }
}
