package org.inkfield.compose.markdown;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.inkfield.compose.markdown.Directives.Directive;
import org.inkfield.compose.markdown.SectionLines.Section;
import org.inkfield.compose.template.Filling;
import org.inkfield.compose.template.Tag;
import org.inkfield.compose.template.Tags;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** The runs of sibling nodes that sections hold. Once they are found, threads may share them. */
final class Sections {
    /** Each round parts tags more firmly, and one parting may show the need of another. */
    private static final int MOST_ROUNDS = 6;

    /** By their first node, the outermost first. */
    private final IdentityHashMap<Node, List<Run>> runs = new IdentityHashMap<>();

    private record Run(Tag tag, int line, Node last) {}

    /** A text's nodes, and the sections among them. */
    record Parsed(Node document, Sections sections) {}

    /**
     * Parses a text, and notes the faults of its sections among its tags.
     *
     * @param parser makes nodes of a text, with the lines of inline nodes too where that is asked for
     * @param finisher checks and completes the nodes, which have their lines by then
     */
    static Parsed parse(String text, Tags tags, BiFunction<String, Boolean, Node> parser, Consumer<Node> finisher) {
        var lines = new SectionLines(text, tags, whole -> parser.apply(whole, false));
        for (int round = 1; ; round++) {
            Node document = lines.isEmpty() ? parser.apply(text, false) : lines.parse(rest -> parser.apply(rest, true));
            finisher.accept(document);
            var finder = new SectionFinder(lines, document);
            for (Map.Entry<Integer, Section> cut : finder.cuts.entrySet()) {
                if (round == MOST_ROUNDS || !lines.part(cut.getKey())) {
                    finder.misplaced.add(cut.getValue());
                }
            }
            finder.misplaced.forEach(section -> tags.refuse(cutting(section.tag()), section.open()));
            if (finder.cuts.isEmpty() || !finder.misplaced.isEmpty()) {
                if (text.contains("{{")) {
                    finder.found.addInline(document, tags, 0);
                }
                return new Parsed(document, finder.found);
            }
        }
    }

    private static PdfException cutting(Tag tag) {
        return Refusals.badData(Message.of("template.section-cuts").with("tag", tag.text));
    }

    void add(Tag tag, int line, Node first, Node last) {
        runs.computeIfAbsent(first, node -> new ArrayList<>()).add(new Run(tag, line, last));
    }

    /** Adds the sections whose tags stand among other text. */
    private void addInline(Node parent, Tags tags, int firstLine) {
        record Opening(Node node, Tag tag, int line, List<Node> around) {}
        Tags.Pairing<Opening> pairing = tags.pairing();
        List<Node> around = new ArrayList<>();
        int line = firstLine;
        for (Node node : BlockReader.nodes(parent)) {
            line = node.getSourceSpans().isEmpty() ? line : BlockReader.line(node);
            runs.getOrDefault(node, List.of()).forEach(run -> around.add(run.last));
            if (node instanceof Directive directive && directive.kind == Directives.Kind.PLACEHOLDER) {
                Tag tag = tags.get(directive.content, line);
                Opening opening = pairing.add(tag, new Opening(node, tag, line, List.copyOf(around)), line);
                if (opening != null && opening.around.equals(around)) {
                    add(opening.tag, opening.line, opening.node, node);
                } else if (opening != null) {
                    tags.refuse(cutting(opening.tag), opening.line);
                }
            } else if (node.getFirstChild() != null) {
                addInline(node, tags, line);
            }
            line += node instanceof SoftLineBreak || node instanceof HardLineBreak ? 1 : 0;
            around.removeIf(node::equals);
        }
        pairing.finish();
    }

    /** Visits a node's children, each as often as the sections around it say, and with their items' values. */
    void forEachChild(Node parent, Filling filling, Consumer<Node> visitor) {
        if (parent.getFirstChild() != null) {
            visit(parent.getFirstChild(), parent.getLastChild(), 0, filling, visitor);
        }
    }

    /** Takes the number of sections that start at the first node and have been entered. */
    private void visit(Node first, Node last, int entered, Filling filling, Consumer<Node> visitor) {
        Node node = first;
        for (int skipped = entered; ; skipped = 0) {
            List<Run> starting = runs.getOrDefault(node, List.of());
            if (skipped < starting.size()) {
                Run run = starting.get(skipped);
                Node start = node;
                int inner = skipped + 1;
                filling.setLine(run.line);
                filling.section(run.tag, () -> visit(start, run.last, inner, filling, visitor));
                node = run.last;
            } else {
                filling.repeat(length(node));
                visitor.accept(node);
            }
            if (node.equals(last) || node.getNext() == null) {
                return;
            }
            node = node.getNext();
        }
    }

    private static int length(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral().length();
        } else if (node instanceof Code code) {
            return code.getLiteral().length();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral().length();
        }
        return node instanceof IndentedCodeBlock code ? code.getLiteral().length() : 0;
    }
}
