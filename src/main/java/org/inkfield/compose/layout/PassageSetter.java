package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.inkfield.compose.model.Alignment;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Passage;
import org.inkfield.font.FontChain;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.style.Align;
import org.inkfield.typeset.Direction;
import org.inkfield.typeset.Line;
import org.inkfield.typeset.Run;
import org.inkfield.typeset.ShapedText;
import org.inkfield.typeset.Span;
import org.inkfield.typeset.Typesetter;

/** Shapes a passage and breaks it into lines, each of which is a slice. */
final class PassageSetter {
    /** Keeps a line that a field fills exactly from breaking again through rounding. */
    private static final double SLACK = 0.01;

    /** The least room between the ink of one line and the edge of its slice, in em. */
    private static final double INK_CLEARANCE = 0.1;

    /**
     * The widths between which a passage can be set.
     *
     * @param stretches whether it has a field that wants more
     */
    record Extent(double least, double most, boolean stretches) {}

    private final DocumentStyle theme;
    private final Scripts scripts;
    private final double roomHeight;
    private final Consumer<Warning> warnings;

    PassageSetter(DocumentStyle theme, Scripts scripts, double roomHeight, Consumer<Warning> warnings) {
        this.theme = theme;
        this.scripts = scripts;
        this.roomHeight = roomHeight;
        this.warnings = warnings;
    }

    Extent measure(Passage passage, BlockContext frame) {
        List<PassageSpan> pieces = new ArrayList<>(pieces(passage, frame, scripts.main));
        boolean stretches = pieces.stream().anyMatch(PassageSpan::stretches);
        double widestInset = 0;
        for (int i = 0; i < pieces.size(); i++) {
            PassageSpan piece = pieces.get(i);
            Inset inset = piece.inset();
            if (inset != null && (inset.stretches() || inset.inline() instanceof Inline.Figure)) {
                // These can be made narrower, so they must not crowd the other columns out.
                double least = Math.min(inset.width(), 7 * theme.em);
                widestInset = Math.max(widestInset, inset.stretches() ? least : inset.width());
                pieces.set(
                        i, new PassageSpan("", piece.look(), piece.language(), inset.widened(least - inset.width())));
            }
        }
        ShapedText shaped = shape(passage, pieces, frame, Direction.AUTO);
        double most = Math.max(widestInset, shaped.width());
        if (shaped.text().indexOf('\n') >= 0) {
            most = shaped.lines(1, most + 1).stream().mapToDouble(Line::width).reduce(widestInset, Math::max);
        }
        return new Extent(shaped.widestWord() + SLACK, most + SLACK, stretches);
    }

    /** Sets a passage as a new child of a tag. */
    List<Slice> set(Passage passage, BlockContext frame, Tag parent, String type) {
        return set(passage, frame, parent.language, language -> parent.child(type, language));
    }

    /** Sets a passage under the tag that a function gives for its main language. */
    List<Slice> set(Passage passage, BlockContext frame, String usualLanguage, Function<String, Tag> tagger) {
        Direction direction = direction(passage, frame);
        List<PassageSpan> pieces = pieces(passage, frame, usualLanguage);
        ShapedText shaped = shape(passage, pieces, frame, direction);
        shaped.warnings().forEach(warning -> warnings.accept(warning.at(passage.place())));
        List<Line> lines = shaped.lines(1, frame.width());
        if (pieces.stream().anyMatch(PassageSpan::stretches)) {
            pieces = stretched(pieces, lines, frame.width());
            lines = shape(passage, pieces, frame, direction).lines(1, frame.width());
        }
        Tag tag = tagger.apply(PassageSpan.mainLanguage(pieces));
        var painter = new LinePainter(theme, frame.voice(), passage, pieces, tag);
        boolean followsFrame = frame.isBound() || Scripts.direction(passage.text()) == Direction.AUTO;
        boolean fromRight = (passage.direction() == Direction.AUTO && followsFrame)
                ? frame.rightToLeft()
                : direction == Direction.RIGHT_TO_LEFT;
        return slices(lines, pieces, frame, passage.alignment(), fromRight, painter);
    }

    /** Numbers alone, such as a telephone number, run from left to right in every language. */
    private static Direction direction(Passage passage, BlockContext frame) {
        if (passage.direction() != Direction.AUTO) {
            return passage.direction();
        }
        String text = passage.text();
        boolean isOnlyWords = passage.inlines().stream().allMatch(Inline.Words.class::isInstance);
        boolean isFigures = isOnlyWords && Scripts.direction(text) == Direction.AUTO;
        return !isFigures && Scripts.isRightToLeft(text, frame.rightToLeft())
                ? Direction.RIGHT_TO_LEFT
                : Direction.LEFT_TO_RIGHT;
    }

    private List<PassageSpan> pieces(Passage passage, BlockContext frame, String usualLanguage) {
        return PassageSpan.split(
                passage,
                scripts,
                usualLanguage,
                inline -> Inset.of(inline, theme.em, frame.width() - SLACK, roomHeight));
    }

    private ShapedText shape(Passage passage, List<PassageSpan> pieces, BlockContext frame, Direction direction) {
        DocumentStyle.Voice voice = frame.voice();
        List<Span> spans = new ArrayList<>(pieces.size());
        for (PassageSpan piece : pieces) {
            FontChain chain = theme.chain(voice, piece.look(), piece.language());
            double size = piece.look().code() ? voice.size() * theme.codeScale() : voice.size();
            spans.add(
                    piece.inset() == null
                            ? new Span(piece.text(), chain, size)
                            : Span.gap(piece.inset().width(), chain));
        }
        try {
            return Typesetter.shape(spans, direction).requireGlyphs();
        } catch (PdfException e) {
            throw e.at(passage.place());
        }
    }

    /** Shares the room left in each line among its stretching fields. */
    private static List<PassageSpan> stretched(List<PassageSpan> pieces, List<Line> lines, double width) {
        List<PassageSpan> wider = new ArrayList<>(pieces);
        for (Line line : lines) {
            List<Run> fields = line.runs().stream()
                    .filter(run -> pieces.get(run.span()).stretches())
                    .toList();
            for (Run field : fields) {
                PassageSpan piece = pieces.get(field.span());
                Inset inset = Objects.requireNonNull(piece.inset());
                double more = Math.max(0, width - SLACK - line.width()) / fields.size();
                wider.set(field.span(), new PassageSpan("", piece.look(), piece.language(), inset.widened(more)));
            }
        }
        return wider;
    }

    /** All lines of a passage are equally tall, as its tallest script needs, except where a field or picture stands. */
    private static List<Slice> slices(
            List<Line> lines,
            List<PassageSpan> pieces,
            BlockContext frame,
            Alignment alignment,
            boolean fromRight,
            LinePainter painter) {
        double size = frame.voice().size();
        double above = (frame.voice().leading() / 2 + Inset.MIDDLE) * size;
        double below = (frame.voice().leading() / 2 - Inset.MIDDLE) * size;
        for (Line line : lines) {
            if (line.usesFallback()) {
                above = Math.max(above, line.ink().top() + INK_CLEARANCE * size);
                below = Math.max(below, INK_CLEARANCE * size - line.ink().y());
            }
        }
        Align side = alignment.side(fromRight);
        List<Slice> slices = new ArrayList<>(lines.size());
        for (Line natural : lines) {
            Line line = side == Align.JUSTIFY ? natural.justified(frame.width()) : natural;
            double x = frame.left()
                    + line.offset(side == Align.JUSTIFY ? Alignment.START.side(fromRight) : side, frame.width());
            double ascent = above;
            double descent = below;
            for (Run run : line.runs()) {
                Inset inset = pieces.get(run.span()).inset();
                ascent = inset == null ? ascent : Math.max(ascent, inset.above() + inset.clearance());
                descent = inset == null ? descent : Math.max(descent, inset.below() + inset.clearance());
            }
            double baseline = ascent;
            slices.add(new Slice(
                    ascent + descent, baseline, (sheet, top) -> painter.paint(sheet, line, x, top - baseline)));
        }
        return slices;
    }
}
