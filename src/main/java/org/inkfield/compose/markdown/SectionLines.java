package org.inkfield.compose.markdown;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.inkfield.compose.template.Tag;
import org.inkfield.compose.template.Tags;

/**
 * The lines that hold nothing but a section's tag. They are taken out before the Markdown is parsed, so that rows and
 * items on both sides of one stay together. Where that would join what a section must keep apart, a tag's line becomes a
 * blank one, and failing that a link's definition, which ends any block and shows nothing. Lines count from 1.
 */
final class SectionLines {
    private static final Pattern TAG = Pattern.compile("([ \\t>]*+)\\{\\{\\s*+([#^/][^{}]*+)}}[ \\t]*+");
    private static final Pattern RULE = Pattern.compile("[ \\t>|:]*+-[-|: \\t]*+");
    private static final Pattern PANEL_END = Pattern.compile("[ \\t>]*+:{3,}+\\s*+");
    private static final int BLANK = 1;
    private static final int DEFINITION = 2;

    private final List<String> lines;
    private final NavigableMap<Integer, Tag> tags = new TreeMap<>();
    private final Map<Integer, Integer> partings = new HashMap<>();
    final List<Section> sections = new ArrayList<>();

    /** A section, by the lines of its two tags. */
    record Section(Tag tag, int open, int close) {}

    SectionLines(String text, Tags all, Function<String, Node> parser) {
        this.lines = text.contains("{{") ? text.lines().toList() : List.of();
        BitSet code = null;
        Tags.Pairing<Integer> pairing = all.pairing();
        for (int number = 1; number <= lines.size(); number++) {
            Matcher found = TAG.matcher(line(number));
            if (!found.matches()) {
                continue;
            }
            code = code != null ? code : codeLines(parser.apply(text));
            Tag tag = code.get(number) ? null : all.get(found.group(2).strip(), number);
            if (tag != null && tag.kind != Tag.Kind.VALUE) {
                tags.put(number, tag);
                Integer open = pairing.add(tag, number, number);
                if (open != null) {
                    sections.add(new Section(Objects.requireNonNull(tags.get(open)), open, number));
                }
            }
        }
        pairing.finish();
        sections.sort(Comparator.comparingInt(Section::open));
    }

    private static BitSet codeLines(Node document) {
        var code = new BitSet();
        visit(document, node -> {
            if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
                node.getSourceSpans().forEach(span -> code.set(span.getLineIndex() + 1));
            }
        });
        return code;
    }

    /** Goes through a tree of any depth. */
    static void visit(Node root, Consumer<Node> visitor) {
        var waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            visitor.accept(node);
            for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
                waiting.push(child);
            }
        }
    }

    boolean isEmpty() {
        return tags.isEmpty();
    }

    private String line(int number) {
        return number >= 1 && number <= lines.size() ? lines.get(number - 1) : "";
    }

    boolean isBlank(int number) {
        return line(number).chars().allMatch(c -> c == ' ' || c == '\t' || c == '>');
    }

    /** The parser counts the line that closes a panel among those of the blocks inside it. */
    boolean hasContent(int number) {
        return !isBlank(number)
                && !isTag(number)
                && !PANEL_END.matcher(line(number)).matches();
    }

    private boolean isTag(int number) {
        return tags.containsKey(number);
    }

    /** Parses the text without its tags. The nodes have the lines of the text with them. */
    Node parse(Function<String, Node> parser) {
        var text = new StringBuilder();
        List<Integer> indices = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            for (String line : isTag(number) ? parting(number) : List.of(line(number))) {
                text.append(line).append('\n');
                indices.add(number - 1);
            }
        }
        Node document = parser.apply(text.toString());
        visit(document, node -> {
            node.setSourceSpans(node.getSourceSpans().stream()
                    .map(span -> SourceSpan.of(
                            indices.get(span.getLineIndex()),
                            span.getColumnIndex(),
                            span.getInputIndex(),
                            span.getLength()))
                    .toList());
            if (node instanceof Paragraph paragraph) {
                endLastLine(paragraph);
            }
        });
        return document;
    }

    private List<String> parting(int number) {
        String indent = line(number).substring(0, line(number).indexOf('{'));
        return switch (partings.getOrDefault(number, 0)) {
            case BLANK -> List.of(indent);
            case DEFINITION -> List.of(indent, indent + "[\uFDD1]: #", indent);
            default -> List.of();
        };
    }

    /** A paragraph's last line needs a break of its own where it is repeated. A command such as a page break has none. */
    private void endLastLine(Paragraph paragraph) {
        int last = paragraph.getSourceSpans().stream()
                .mapToInt(span -> span.getLineIndex() + 1)
                .filter(this::hasContent)
                .max()
                .orElse(0);
        Tag next = tags.get(last + 1);
        if (next == null || next.kind != Tag.Kind.END || isCommand(paragraph)) {
            return;
        }
        boolean isHard = line(last).endsWith("  ");
        if (paragraph.getLastChild() instanceof Text text
                && line(last).endsWith("\\")
                && !line(last).endsWith("\\\\")) {
            text.setLiteral(text.getLiteral().substring(0, text.getLiteral().length() - 1));
            isHard = true;
        }
        paragraph.appendChild(isHard ? new HardLineBreak() : new SoftLineBreak());
    }

    static boolean isCommand(Node paragraph) {
        return paragraph.getFirstChild() instanceof Text text
                && text.getNext() == null
                && text.getLiteral().startsWith("\\");
    }

    /** Parts what stands before a tag more firmly from what follows it, and returns whether that is possible. */
    boolean part(int number) {
        int before = beside(number, -1);
        int after = beside(number, 1);
        boolean isAmongRows = line(before).contains("|")
                && line(after).replace(">", "").stripLeading().startsWith("|")
                && !RULE.matcher(line(beside(after, 1))).matches();
        return !isAmongRows && partings.merge(number, 1, Integer::sum) <= DEFINITION;
    }

    private int beside(int number, int step) {
        int other = number + step;
        while (isTag(other)) {
            other += step;
        }
        return other;
    }
}
