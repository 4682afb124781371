package org.inkfield.compose.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/**
 * Lets emphasis start and end at punctuation in scripts that are written without spaces. CommonMark leaves the asterisks
 * of {@code **重要。**です} as text, since it wants a space after punctuation and a delimiter. So the parser is shown a
 * character between them that is neither, which is taken out again afterwards.
 */
final class UnspacedEmphasis {
    /** A noncharacter, which Unicode reserves for such use inside a program. */
    private static final String SPACER = "\uFDD0";

    private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]";
    private static final String PUNCTUATION = "[\\p{P}\\p{S}&&[^*~\\\\]]";
    private static final Pattern CLOSING = Pattern.compile(
            "(?=[*~])(?:(?<=" + PUNCTUATION + ")(?=[*~]{1,3}" + UNSPACED + ")|(?<=}})(?=[*~]{1,3}\\p{L}))");
    private static final Pattern OPENING = Pattern.compile(
            "(?=[*~])((?<=" + UNSPACED + ")[*~]{1,3}(?=" + PUNCTUATION + ")|(?<=\\p{L})[*~]{1,3}(?=\\{\\{))");

    static Node parse(String text, Parser parser) {
        if (text.contains(SPACER) || (text.indexOf('*') < 0 && text.indexOf('~') < 0)) {
            return parser.parse(text);
        }
        String spaced =
                OPENING.matcher(CLOSING.matcher(text).replaceAll(SPACER)).replaceAll("$1" + SPACER);
        Node document = parser.parse(spaced);
        if (spaced.length() != text.length()) {
            clean(document);
        }
        return document;
    }

    static String without(String text) {
        return text.replace(SPACER, "");
    }

    private static void clean(Node node) {
        if (node instanceof Text text) {
            text.setLiteral(without(text.getLiteral()));
        } else if (node instanceof Code code) {
            code.setLiteral(without(code.getLiteral()));
        } else if (node instanceof HtmlInline html) {
            html.setLiteral(without(html.getLiteral()));
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(without(code.getLiteral()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(without(code.getLiteral()));
        } else if (node instanceof Link link) {
            link.setDestination(without(link.getDestination()));
        }
        BlockReader.nodes(node).forEach(UnspacedEmphasis::clean);
    }
}
