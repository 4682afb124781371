package org.inkfield.compose.template;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Passage;
import org.inkfield.problem.PdfException;

/** What a template makes of some values, as short text. */
final class Filled {
    private Filled() {}

    static FlowContent content(String template, Map<String, ?> values) {
        return Markdown.parse(template).fill(values).flowContent();
    }

    /** Parts blocks with slashes, and sets a list's items and a table's rows in brackets. */
    static String outline(String template, Map<String, ?> values) {
        return outline(content(template, values).blocks);
    }

    static String outline(List<Block> blocks) {
        return blocks.stream().map(Filled::outline).collect(Collectors.joining(" / "));
    }

    private static String outline(Block block) {
        if (block instanceof Block.ItemList list) {
            return list.items().stream().map(Filled::outline).toList().toString();
        } else if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .map(row -> row.stream().map(Passage::text).collect(Collectors.joining("|")))
                    .toList()
                    .toString();
        } else if (block instanceof Block.Listing listing) {
            return listing.passage().text();
        } else if (block instanceof Block.Quote quote) {
            return "> " + outline(quote.blocks());
        }
        return block instanceof Block.PageBreak
                ? "BREAK"
                : block.passages().map(Passage::text).collect(Collectors.joining());
    }

    static PdfException refusal(String template, Map<String, ?> values) {
        return catchThrowableOfType(PdfException.class, () -> content(template, values));
    }
}
