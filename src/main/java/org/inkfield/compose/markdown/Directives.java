package org.inkfield.compose.markdown;

import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.inkfield.compose.model.FlowLimits;

/** Finds Inkfield's additions to inline Markdown, so that nothing inside them is taken for emphasis or a link. */
final class Directives implements InlineContentParserFactory, InlineContentParser, LinkProcessor {
    private static final int LONGEST = 10_000;
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s*(lang|dir|align|width|height|valign|wrap|span|row)=");

    private int fields;

    enum Kind {
        PLACEHOLDER,
        FIELD,
        ATTRIBUTES,
        /** A line break, or an escaped bracket, which must not be taken for part of a field or a span. */
        LITERAL
    }

    /** An addition, with the text between its brackets. */
    static final class Directive extends CustomNode {
        final Kind kind;
        final String content;

        Directive(Kind kind, String content) {
            this.kind = kind;
            this.content = UnspacedEmphasis.without(content);
        }
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('{', '\\');
    }

    @Override
    public InlineContentParser create() {
        return this;
    }

    @Override
    public ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (scanner.next("{br}")) {
            return found(Kind.LITERAL, "\n", scanner);
        }
        if (scanner.next("\\[")) {
            return found(Kind.LITERAL, "[", scanner);
        }
        if (scanner.next("\\]")) {
            return found(Kind.LITERAL, "]", scanner);
        }
        if (scanner.next("{{")) {
            String name = upTo(scanner, "}}");
            return name.isBlank() ? ParsedInline.none() : found(Kind.PLACEHOLDER, name.strip(), scanner);
        }
        String attributes = scanner.next('{') ? upTo(scanner, "}") : "";
        return ATTRIBUTE.matcher(attributes).lookingAt()
                ? found(Kind.ATTRIBUTES, attributes, scanner)
                : ParsedInline.none();
    }

    /** A field is brackets within brackets that are not the text of a link, as they are in [[1]](address). */
    @Override
    public LinkResult process(LinkInfo brackets, Scanner scanner, InlineParserContext context) {
        scanner.setPosition(brackets.afterTextBracket());
        // Each field slows the parser down, and one beyond the limit is enough for the text to be refused.
        if (fields > FlowLimits.MOST_FIELDS
                || !(brackets.openingBracket().getPrevious() instanceof Text outer)
                || !outer.getLiteral().equals("[")
                || !scanner.next(']')
                || scanner.peek() == '('
                || brackets.text(scanner).isBlank()) {
            return LinkResult.none();
        }
        fields++;
        outer.setLiteral("");
        return LinkResult.replaceWith(new Directive(Kind.FIELD, brackets.text(scanner)), scanner.position());
    }

    private static ParsedInline found(Kind kind, String content, Scanner scanner) {
        return ParsedInline.of(new Directive(kind, content), scanner.position());
    }

    /** Returns the text before the closing brackets, or nothing if the line ends or other brackets open first. */
    private static String upTo(Scanner scanner, String closing) {
        var text = new StringBuilder();
        while (!scanner.next(closing)) {
            char c = scanner.peek();
            if (c == Scanner.END || c == '\n' || c == '{' || text.length() > LONGEST) {
                return "";
            }
            text.append(c);
            scanner.next();
        }
        return text.toString();
    }
}
