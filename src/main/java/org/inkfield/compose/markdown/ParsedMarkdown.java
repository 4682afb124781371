package org.inkfield.compose.markdown;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A parsed Markdown text. Values go in after parsing, so that they can never become markup. */
public final class ParsedMarkdown {
    /** The parser reads what lies deeper as text, so it must get past the limit, at which that is refused instead. */
    private static final int DEEPEST_NESTING = FlowLimits.DEEPEST + 2;

    private final String source;
    private final FrontMatter frontMatter;
    private final PictureFolder pictures;
    private final List<String> placeholders;
    private final List<Block> blocks;
    private final List<Warning> surplusCells;
    private final List<Warning> warnings = new ArrayList<>();

    /** Kept only where placeholders make the blocks differ from row to row. */
    private final @Nullable Node document;

    /** Parses the text and refuses what is wrong with it whatever the values. */
    public ParsedMarkdown(String text, String source, @Nullable Path folder) {
        this.source = source;
        this.pictures = new PictureFolder(folder);
        try {
            FlowLimits.checkCharacters(text.length());
            frontMatter = new FrontMatter(text.startsWith("\uFEFF") ? text.substring(1) : text);
            MarkdownLimits.checkText(frontMatter.body);
            Node parsed = UnspacedEmphasis.parse(frontMatter.body, parser());
            MarkdownLimits.checkTree(parsed);
            PageSyntax.complete(parsed, frontMatter.makesLabels());
            surplusCells = SurplusCells.in(parsed, frontMatter.body);
            PlaceholderValues trial = PlaceholderValues.trial();
            frontMatter.applyTo(new FlowContent(), trial, pictures);
            blocks = new BlockReader(trial, pictures, warnings::add).children(parsed);
            placeholders = trial.asked();
            document = placeholders.isEmpty() ? null : parsed;
        } catch (PdfException e) {
            throw e.at(Place.file(source));
        }
    }

    public List<String> placeholders() {
        return placeholders;
    }

    public FlowContent fill(Map<String, String> given) {
        var flowContent = new FlowContent();
        flowContent.source = source;
        PlaceholderValues values = PlaceholderValues.of(given);
        try {
            frontMatter.applyTo(flowContent, values, pictures);
            flowContent.warnings.addAll(surplusCells);
            if (document == null) {
                flowContent.blocks.addAll(blocks);
                flowContent.warnings.addAll(warnings);
            } else {
                flowContent.blocks.addAll(
                        new BlockReader(values, pictures, flowContent.warnings::add).children(document));
            }
        } catch (PdfException e) {
            throw e.at(Place.file(source));
        }
        // Settings alone may be meant to give a blank page of some size.
        if (flowContent.blocks.isEmpty() && frontMatter.isEmpty()) {
            flowContent.warnings.add(new Warning(Warning.Kind.DATA, Message.of("markdown.empty")));
        }
        return flowContent;
    }

    /** HTML blocks are not among the types, so their lines are read as ordinary text. */
    static Parser parser() {
        var directives = new Directives();
        return Parser.builder()
                .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create(), new PageSyntax()))
                .enabledBlockTypes(Set.of(
                        Heading.class,
                        ThematicBreak.class,
                        FencedCodeBlock.class,
                        IndentedCodeBlock.class,
                        BlockQuote.class,
                        ListBlock.class))
                .customInlineContentParserFactory(directives)
                .linkProcessor(directives)
                .includeSourceSpans(IncludeSourceSpans.BLOCKS)
                .maxOpenBlockParsers(2 * DEEPEST_NESTING)
                .maxInlineNesting(DEEPEST_NESTING)
                .build();
    }
}
