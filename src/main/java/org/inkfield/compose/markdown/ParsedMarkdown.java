package org.inkfield.compose.markdown;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
import org.inkfield.compose.template.Filling;
import org.inkfield.compose.template.Names;
import org.inkfield.compose.template.Tags;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.io.Refusals;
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
    private final Tags tags;
    private final Names names = new Names();
    private final Set<String> withSyntax;
    private final Sections sections;
    private final List<Block> blocks;
    private final List<Warning> surplusCells;
    private final List<Warning> warnings = new ArrayList<>();

    /** Kept only where placeholders make the blocks differ from row to row. */
    private final @Nullable Node document;

    /** Kept only where a column's name could change what a tag means. */
    private final String text;

    /** The last such reading, which serves all rows of a table. */
    private volatile Map.@Nullable Entry<Set<String>, ParsedMarkdown> forColumns;

    /** Parses the text and refuses what is wrong with it whatever the values and their names. */
    public ParsedMarkdown(String text, String source, @Nullable Path folder) {
        this(text, source, new PictureFolder(folder), Set.of());
    }

    private ParsedMarkdown(String text, String source, PictureFolder pictures, Set<String> columns) {
        this.source = source;
        this.pictures = pictures;
        this.tags = new Tags(columns);
        try {
            FlowLimits.checkCharacters(text.length());
            frontMatter = new FrontMatter(text.startsWith("\uFEFF") ? text.substring(1) : text);
            frontMatter.define(tags);
            MarkdownLimits.checkText(frontMatter.body);
            Sections.Parsed found = Sections.parse(
                    frontMatter.body,
                    tags,
                    (body, withInlineLines) -> UnspacedEmphasis.parse(body, parser(withInlineLines)),
                    this::complete);
            Node parsed = found.document();
            sections = found.sections();
            surplusCells = SurplusCells.in(parsed, frontMatter.body);
            var trial = new PlaceholderValues(new Filling(tags, names, null, warning -> {}), sections);
            frontMatter.applyTo(new FlowContent(), trial, pictures);
            blocks = new BlockReader(trial, pictures, warnings::add).children(parsed);
            withSyntax = tags.withSyntax();
            this.text = withSyntax.isEmpty() ? "" : text;
            document = names.all().isEmpty() && withSyntax.isEmpty() && !tags.hasDefinitions() ? null : parsed;
        } catch (PdfException e) {
            throw e.at(Place.file(source));
        }
    }

    private void complete(Node parsed) {
        MarkdownLimits.checkTree(parsed);
        PageSyntax.complete(parsed, frontMatter.makesLabels());
    }

    /** Returns the file's name, or an empty string. */
    public String source() {
        return source;
    }

    public Names names() {
        return names;
    }

    /** Returns the document without values: each tag shows itself, and each section is shown once. */
    public FlowContent showingTags() {
        return expand(new FlowContent(), Filling.showingTags(tags));
    }

    public boolean makesLabels() {
        return frontMatter.makesLabels();
    }

    public boolean hasTags() {
        return document != null;
    }

    /** Tells whether a column could be of use. */
    public boolean mayRead(String column) {
        return names.mayRead(column) || withSyntax.contains(column);
    }

    /** Returns the tags with syntax whose whole text is a column's name, but for case. */
    public List<String> tagsSpeltLike(String column) {
        return withSyntax.stream().filter(column::equalsIgnoreCase).sorted().toList();
    }

    /** Returns the template as it reads with some columns, or refuses it for a tag that is at fault even so. */
    public ParsedMarkdown soundFor(Predicate<String> isColumn) {
        Set<String> columns = withSyntax.stream().filter(isColumn).collect(Collectors.toSet());
        ParsedMarkdown reading = this;
        if (!columns.isEmpty()) {
            Map.Entry<Set<String>, ParsedMarkdown> last = forColumns;
            reading = last != null && last.getKey().equals(columns)
                    ? last.getValue()
                    : new ParsedMarkdown(text, source, pictures, columns);
            forColumns = Map.entry(columns, reading);
        }
        Refusals.runAt(Place.file(source), reading.tags::requireSound);
        return reading;
    }

    /** The warnings about the data go to a listener, or without one stay with the others. */
    public FlowContent fill(TemplateData data, @Nullable Consumer<Warning> aboutData) {
        return soundFor(data::has).expand(data, aboutData);
    }

    private FlowContent expand(TemplateData data, @Nullable Consumer<Warning> aboutData) {
        var flowContent = new FlowContent();
        return expand(
                flowContent, new Filling(tags, names, data, aboutData == null ? flowContent.warnings::add : aboutData));
    }

    private FlowContent expand(FlowContent flowContent, Filling filling) {
        flowContent.source = source;
        var values = new PlaceholderValues(filling, sections);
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
        flowContent.formatsLackLanguage = values.filling().lackedLanguage();
        // Settings alone may be meant to give a blank page of some size.
        if (flowContent.blocks.isEmpty() && frontMatter.isEmpty()) {
            flowContent.warnings.add(new Warning(Warning.Kind.DATA, Message.of("markdown.empty")));
        }
        return flowContent;
    }

    /** HTML blocks are not among the types, so their lines are read as ordinary text. */
    static Parser parser(boolean withInlineLines) {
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
                .linkProcessor(new BarcodeSyntax())
                .includeSourceSpans(withInlineLines ? IncludeSourceSpans.BLOCKS_AND_INLINES : IncludeSourceSpans.BLOCKS)
                .maxOpenBlockParsers(2 * DEEPEST_NESTING)
                .maxInlineNesting(DEEPEST_NESTING)
                .build();
    }
}
