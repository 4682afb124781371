package org.inkfield.compose.markdown;

import java.util.Iterator;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.TableLimits;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Refuses Markdown that would take too much time, memory or stack, with the line where it goes too far. */
final class MarkdownLimits {
    private static final int MOST_LINES = 1_000_000;
    private static final int MOST_MARKS = 500_000;
    private static final int LONGEST_FRONT_MATTER = 100_000;
    /** The parser goes through all brackets that are open at each link. This many steps take thousands of them. */
    private static final long MOST_BRACKET_STEPS = 100_000_000;

    private int line;
    private int fields;

    private MarkdownLimits() {}

    private static final class OpenBrackets {
        int depth;
        long steps;

        void read(String line) {
            for (int i = 0; i < line.length(); i++) {
                if (line.charAt(i) == '[') {
                    depth++;
                } else if (line.charAt(i) == ']' && depth > 0) {
                    steps += depth--;
                }
            }
            if (steps > MOST_BRACKET_STEPS) {
                throw inlinesTooDeep();
            }
        }
    }

    /** Judges what the parser itself would founder on, such as a table, all of whose cells it would make first. */
    static void checkText(String text) {
        int number = 0;
        int columns = 0;
        int rows = 0;
        long earlierCells = 0;
        int marks = 0;
        var brackets = new OpenBrackets();
        try {
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                String line = lines.next();
                number++;
                if (number > MOST_LINES) {
                    throw Refusals.overLimit(
                            Message.of("markdown.too-many-lines").with("limit", MOST_LINES));
                }
                FlowLimits.checkParagraph(line.length());
                marks += marks(line);
                if (marks > MOST_MARKS) {
                    throw Refusals.overLimit(
                            Message.of("markdown.too-much-markup").with("limit", MOST_MARKS));
                }
                brackets.read(line);
                int ruled = ruledColumns(line);
                if (line.chars().allMatch(c -> c == '>' || c == ' ' || c == '\t')) {
                    earlierCells += (long) columns * rows;
                    columns = 0;
                    rows = 0;
                    brackets.depth = 0;
                } else if (columns > 0 || ruled > 0) {
                    // The rule counts for the header row above it.
                    columns = Math.max(columns, ruled);
                    TableLimits.check(columns, ++rows, earlierCells);
                }
            }
        } catch (PdfException e) {
            throw e.at(Place.line(number));
        }
    }

    /** Weighs what the parser may make of a line: three for the line and each list or quotation, one for other marks. */
    private static int marks(String line) {
        int marks = line.isBlank() ? 0 : 3;
        boolean isOpening = true;
        char previous = ' ';
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            isOpening &= "-+*>.) \t0123456789".indexOf(c) >= 0;
            if (isOpening && (c == '>' || ((c == ' ' || c == '\t') && "-+*.)".indexOf(previous) >= 0))) {
                marks += 3;
            } else if (!isOpening && c != previous && "*_~`[<{|".indexOf(c) >= 0) {
                marks++;
            }
            previous = c;
        }
        return marks;
    }

    /** Returns the number of columns in a line that may be the rule under a table's header, and otherwise 0. */
    private static int ruledColumns(String line) {
        int columns = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if ("|-:> \t".indexOf(c) < 0) {
                return 0;
            }
            columns += c == '-' && (i == 0 || line.charAt(i - 1) != '-') ? 1 : 0;
        }
        return line.indexOf('|') < 0 ? 0 : columns;
    }

    static void checkTree(Node document) {
        var limits = new MarkdownLimits();
        try {
            limits.blocks(document, 0);
        } catch (PdfException e) {
            throw e.at(Place.line(limits.line));
        }
    }

    private void blocks(Node parent, int depth) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            line = node.getSourceSpans().isEmpty() ? line : BlockReader.line(node);
            boolean nests =
                    node instanceof BlockQuote || node instanceof ListBlock || node instanceof PanelParser.PanelNode;
            FlowLimits.checkDepth(nests ? depth + 1 : depth);
            if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
                FlowLimits.checkParagraph(node.getSourceSpans().stream()
                        .mapToInt(SourceSpan::getLength)
                        .sum());
                inlines(node, 0);
            } else {
                blocks(node, nests ? depth + 1 : depth);
            }
        }
    }

    private void inlines(Node parent, int depth) {
        checkInlineDepth(depth);
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            line += node instanceof SoftLineBreak || node instanceof HardLineBreak ? 1 : 0;
            fields += node instanceof Directives.Directive found && found.kind == Directives.Kind.FIELD ? 1 : 0;
            FlowLimits.checkFields(fields);
            if (node.getFirstChild() != null) {
                inlines(node, depth + 1);
            }
        }
    }

    static void checkFrontMatter(int length, int line) {
        if (length > LONGEST_FRONT_MATTER) {
            throw Refusals.overLimit(
                            Message.of("markdown.front-matter-too-long").with("limit", LONGEST_FRONT_MATTER))
                    .at(Place.line(line));
        }
    }

    static void checkInlineDepth(int depth) {
        if (depth > FlowLimits.DEEPEST) {
            throw inlinesTooDeep();
        }
    }

    private static PdfException inlinesTooDeep() {
        return Refusals.overLimit(Message.of("markdown.inlines-too-deep").with("limit", FlowLimits.DEEPEST));
    }
}
