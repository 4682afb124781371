package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;
import org.commonmark.node.DefinitionMap;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.inkfield.compose.markdown.PanelParser.PanelNode;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** The additions to Markdown that shape pages: panels, footnotes and vertical space. */
final class PageSyntax implements Parser.ParserExtension {
    private static final Pattern SPACE = Pattern.compile("\\\\vspace\\{([^{}]*+)}");

    /** The mark of a footnote, which knows its text. */
    static final class NoteMark extends CustomNode {
        final FootnoteDefinition note;

        NoteMark(FootnoteDefinition note) {
            this.note = note;
        }
    }

    /** Stands in place of a footnote that no mark refers to. */
    private static final class UnusedNote extends CustomBlock {}

    @Override
    public void extend(Parser.Builder parser) {
        parser.extensions(List.of(FootnotesExtension.create())).customBlockParserFactory(PanelParser::tryStart);
    }

    /**
     * Leads each footnote's mark to its text, and keeps the source's lines where that is asked for.
     *
     * @param keepsLines whether they are kept throughout, as on labels
     */
    static void complete(Node document, boolean keepsLines) {
        List<Node> found = new ArrayList<>();
        visit(document, keepsLines, false, found);
        var notes = new DefinitionMap<>(FootnoteDefinition.class);
        for (Node node : found) {
            if (node instanceof FootnoteDefinition note) {
                notes.putIfAbsent(note.getLabel(), note);
            }
        }
        Set<Node> used = new HashSet<>();
        long characters = 0;
        for (Node node : found) {
            if (node instanceof FootnoteReference mark) {
                FootnoteDefinition note = notes.get(mark.getLabel());
                used.add(note);
                // A note is read anew for each of its marks.
                characters += note.getSourceSpans().stream()
                        .mapToLong(SourceSpan::getLength)
                        .sum();
                FlowLimits.checkCharacters(characters);
                replace(mark, new NoteMark(note));
            }
        }
        found.stream()
                .filter(node -> node instanceof FootnoteDefinition && !used.contains(node))
                .forEach(node -> replace(node, new UnusedNote()));
    }

    private static void visit(Node parent, boolean keepsLines, boolean isInNote, List<Node> found) {
        for (Node node : BlockReader.nodes(parent)) {
            if (node instanceof FootnoteReference || node instanceof FootnoteDefinition) {
                if (isInNote) {
                    throw Refusals.badData(Message.of("compose.note-in-note")).at(Place.line(BlockReader.line(parent)));
                }
                found.add(node);
            } else if (keepsLines && node instanceof SoftLineBreak) {
                replace(node, new HardLineBreak());
            }
            boolean asksForLines = node instanceof PanelNode panel
                    && Refusals.callAt(
                            Place.line(BlockReader.line(panel)),
                            () -> new Attributes(panel.settings).takeFlag("lines"));
            visit(node, keepsLines || asksForLines, isInNote || node instanceof FootnoteDefinition, found);
        }
    }

    private static void replace(Node old, Node replacement) {
        replacement.setSourceSpans(old.getSourceSpans());
        old.insertAfter(replacement);
        old.unlink();
    }

    /** Returns the block that a node stands for, or null if it is none of these additions. */
    static @Nullable Block block(Node node, BlockReader reader) {
        if (node instanceof PanelNode panel) {
            return PanelSettings.panel(panel, reader);
        }
        if (node instanceof UnusedNote) {
            reader.warnings()
                    .accept(new Warning(Warning.Kind.DATA, Message.of("markdown.unused-note"))
                            .at(Place.line(BlockReader.line(node))));
        }
        if (node instanceof Paragraph && node.getFirstChild() instanceof Text text && text.getNext() == null) {
            Matcher space = SPACE.matcher(text.getLiteral());
            if (space.matches()) {
                return Refusals.callAt(
                        Place.line(BlockReader.line(node)),
                        () -> new Block.Space(PageSettings.distance(space.group(1))));
            }
        }
        return null;
    }
}
