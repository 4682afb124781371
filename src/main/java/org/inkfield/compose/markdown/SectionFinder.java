package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.inkfield.compose.markdown.SectionLines.Section;
import org.jspecify.annotations.Nullable;

/** Finds the blocks, items, rows or lines of a paragraph that stand between the lines of a section's tags. */
final class SectionFinder {
    private final SectionLines lines;
    private final IdentityHashMap<Node, NavigableMap<Integer, Unit>> units = new IdentityHashMap<>();
    final Sections found = new Sections();

    /** The lines of the tags that stand in the middle of something, each with its section. */
    final Map<Integer, Section> cuts = new TreeMap<>();

    /** The sections that no parting would mend. */
    final List<Section> misplaced = new ArrayList<>();

    /** What a section can hold only as a whole, or by reaching inside: a block, or the nodes of a paragraph's line. */
    private record Unit(Node first, Node last, int firstLine, int lastLine) {}

    SectionFinder(SectionLines lines, Node document) {
        this.lines = lines;
        for (Section section : lines.sections) {
            find(section, document);
        }
    }

    private void find(Section section, Node parent) {
        NavigableMap<Integer, Unit> all = units.computeIfAbsent(parent, this::unitsOf);
        Map.Entry<Integer, Unit> before = all.lowerEntry(section.open());
        boolean startsInside = before != null && before.getValue().lastLine > section.open();
        Map.Entry<Integer, Unit> start = startsInside ? before : all.higherEntry(section.open());
        Map.Entry<Integer, Unit> end = all.lowerEntry(section.close());
        if (start == null || end == null || start.getKey() > section.close()) {
            return;
        }
        Unit first = start.getValue();
        Unit last = end.getValue();
        boolean endsInside = last.lastLine > section.close();
        Node inner = first.equals(last) && !(parent instanceof Paragraph)
                ? inner(first.first, section, startsInside, endsInside)
                : null;
        if (inner != null) {
            find(section, inner);
        } else if (!startsInside && !endsInside) {
            found.add(section.tag(), section.open(), first.first, last.last);
        } else if (parent instanceof Paragraph) {
            // Parting the lines would show an emphasis's marks as text.
            misplaced.add(section);
        } else {
            if (startsInside) {
                cuts.put(section.open(), section);
            }
            if (endsInside) {
                cuts.put(section.close(), section);
            }
        }
    }

    /** Returns the node among whose children a section lies that touches only one block, or null. */
    private @Nullable Node inner(Node block, Section section, boolean startsInside, boolean endsInside) {
        boolean isPart = startsInside || endsInside;
        if (block instanceof Paragraph) {
            // With a blank line beside its text, the section holds a paragraph, and otherwise lines.
            boolean hasBlank = IntStream.range(section.open(), section.close()).anyMatch(lines::isBlank);
            return isPart || !(hasBlank || SectionLines.isCommand(block)) ? block : null;
        }
        if (block instanceof TableBlock) {
            boolean isBelowHeader = BlockReader.line(block) + 1 < section.open();
            return isBelowHeader && block.getLastChild() instanceof TableBody body ? body : null;
        }
        boolean isEntered = block instanceof ListBlock || startsInside || (block instanceof BlockQuote && isPart);
        return isEntered && block.getFirstChild() instanceof org.commonmark.node.Block ? block : null;
    }

    private NavigableMap<Integer, Unit> unitsOf(Node parent) {
        var all = new TreeMap<Integer, Unit>();
        Node first = parent.getFirstChild();
        int firstLine = Integer.MAX_VALUE;
        int lastLine = 0;
        for (Node node : BlockReader.nodes(parent)) {
            for (SourceSpan span : node.getSourceSpans()) {
                int line = span.getLineIndex() + 1;
                if (lines.hasContent(line)) {
                    firstLine = Math.min(firstLine, line);
                    lastLine = Math.max(lastLine, line);
                }
            }
            boolean endsLine = node instanceof SoftLineBreak || node instanceof HardLineBreak || node.getNext() == null;
            if (endsLine || !(parent instanceof Paragraph)) {
                if (lastLine > 0) {
                    all.put(firstLine, new Unit(first, node, firstLine, lastLine));
                }
                first = node.getNext();
                firstLine = Integer.MAX_VALUE;
                lastLine = 0;
            }
        }
        return all;
    }
}
