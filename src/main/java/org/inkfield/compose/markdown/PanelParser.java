package org.inkfield.compose.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;

/** Finds a panel: the blocks between a line of three colons with settings and one without, as Pandoc's divisions are. */
final class PanelParser extends AbstractBlockParser {
    private static final Pattern OPENING =
            Pattern.compile(":{3,}+\\s*+(\\{?(?:[a-z-]++=|(?:keep|lines)(?![^\\s}])).*+)");
    private static final Pattern CLOSING = Pattern.compile(":{3,}+\\s*+");
    private static final int CODE_INDENT = 4;

    /** A panel with its settings as they are written. */
    static final class PanelNode extends CustomBlock {
        final String settings;
        boolean isClosed;

        PanelNode(String settings) {
            this.settings = settings;
        }
    }

    private final PanelNode panel;

    private PanelParser(String written) {
        boolean isBraced = written.startsWith("{") && written.endsWith("}");
        panel = new PanelNode(isBraced ? written.substring(1, written.length() - 1) : written);
    }

    static BlockStart tryStart(ParserState state, MatchedBlockParser unused) {
        Matcher opening = matcher(OPENING, state);
        if (state.getIndent() >= CODE_INDENT || !opening.matches()) {
            return BlockStart.none();
        }
        return BlockStart.of(new PanelParser(opening.group(1).strip())).atIndex(opening.end());
    }

    private static Matcher matcher(Pattern pattern, ParserState state) {
        CharSequence line = state.getLine().getContent();
        return pattern.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        panel.isClosed = matcher(CLOSING, state).matches() && isInnermost(state);
        return panel.isClosed ? BlockContinue.finished() : BlockContinue.atIndex(state.getIndex());
    }

    private boolean isInnermost(ParserState state) {
        Node open = state.getActiveBlockParser().getBlock();
        while (open != null && !(open instanceof PanelNode) && !(open instanceof FencedCodeBlock)) {
            open = open.getParent();
        }
        return panel.equals(open);
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public boolean canContain(Block child) {
        return true;
    }

    @Override
    public Block getBlock() {
        return panel;
    }
}
