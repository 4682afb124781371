package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.inkfield.compose.layout.DocumentStyle.ParagraphStyle;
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
record PassageSetter(DocumentStyle styles, Scripts scripts, double roomHeight, Consumer<Warning> warnings) {
    /** Keeps a line that a field fills exactly from breaking again through rounding. */
    private static final double SLACK = 0.01;

    /** The least room between the ink of one line and the edge of its slice, in em. */
    private static final double INK_CLEARANCE = 0.1;

    private static final double RAISED_SCALE = 0.7;

    /**
     * The widths between which a passage can be set.
     *
     * @param stretches whether it has a field that wants more
     */
    record Extent(double least, double most, boolean stretches) {}

    Extent measure(Passage given, BlockContext context) {
        Direction direction = direction(given, context);
        Passage passage = ValueOrder.arranged(given, direction == Direction.RIGHT_TO_LEFT);
        List<PassageSpan> spans = new ArrayList<>(spans(passage, context, scripts.main));
        boolean stretches = spans.stream().anyMatch(PassageSpan::stretches);
        double widestBox = 0;
        for (int i = 0; i < spans.size(); i++) {
            PassageSpan span = spans.get(i);
            InlineBox inlineBox = span.inlineBox();
            if (inlineBox != null && (inlineBox.stretches() || inlineBox.inline() instanceof Inline.Figure)) {
                // These can be made narrower, so they must not crowd the other columns out.
                double least = Math.min(inlineBox.width(), 7 * styles.em);
                widestBox = Math.max(widestBox, inlineBox.stretches() ? least : inlineBox.width());
                spans.set(
                        i,
                        new PassageSpan(
                                "", span.style(), span.language(), inlineBox.widened(least - inlineBox.width())));
            }
        }
        ShapedText shaped = shape(passage, spans, context, direction);
        double most = Math.max(widestBox, shaped.width());
        if (shaped.text().indexOf('\n') >= 0) {
            most = shaped.lines(1, most + 1).stream().mapToDouble(Line::width).reduce(widestBox, Math::max);
        }
        return new Extent(shaped.widestWord() + SLACK, most + SLACK, stretches);
    }

    /** Sets a passage as a new child of a tag. */
    List<Slice> set(Passage passage, BlockContext context, Tag parent, String type) {
        return set(passage, context, parent.language, language -> parent.child(type, language));
    }

    /** Sets a passage under the tag that a function gives for its main language. */
    List<Slice> set(Passage given, BlockContext context, String usualLanguage, Function<String, Tag> tagger) {
        Direction direction = direction(given, context);
        Passage passage = ValueOrder.arranged(given, direction == Direction.RIGHT_TO_LEFT);
        List<PassageSpan> spans = spans(passage, context, usualLanguage);
        ShapedText shaped = shape(passage, spans, context, direction);
        shaped.warnings().forEach(warning -> warnings.accept(warning.at(passage.place())));
        for (PassageSpan span : spans) {
            if (span.inlineBox() != null) {
                span.inlineBox().warnings().forEach(warning -> warnings.accept(warning.at(passage.place())));
            }
        }
        List<Line> lines = lines(shaped, spans, given, context);
        if (spans.stream().anyMatch(PassageSpan::stretches)) {
            spans = stretched(spans, lines, context.width());
            lines = shape(passage, spans, context, direction).lines(1, context.width());
        }
        Tag tag = tagger.apply(PassageSpan.mainLanguage(spans));
        var painter = new LinePainter(styles, context.style(), passage, spans, tag);
        boolean isSided = given.alignment() == Alignment.START || given.alignment() == Alignment.END;
        boolean followsContext = (context.isBound() && isSided) || Scripts.direction(given.text()) == Direction.AUTO;
        boolean fromRight = (passage.direction() == Direction.AUTO && followsContext)
                ? context.rightToLeft()
                : direction == Direction.RIGHT_TO_LEFT;
        List<Slice> slices = slices(lines, spans, context, passage.alignment(), fromRight, painter);
        slices.set(0, slices.get(0).after((page, top) -> page.pages.standards.note(page, passage, tag)));
        return slices;
    }

    /** A line with fields is filled by stretching those. */
    private List<Line> lines(ShapedText shaped, List<PassageSpan> spans, Passage passage, BlockContext context) {
        if (shaped.width() <= context.width() || context.style().code() || FieldDefaults.hasFields(passage)) {
            return shaped.lines(1, context.width());
        }
        boolean isJustified = passage.alignment() == Alignment.JUSTIFY;
        boolean divides = Objects.requireNonNullElse(styles.hyphenates, isJustified)
                && !context.style().bold();
        // A word that must break anyway does so between syllables, even in a heading or a name.
        BitSet divisions =
                Boolean.FALSE.equals(styles.hyphenates) ? new BitSet() : shaped.inWordsWiderThan(context.width());
        if (!divisions.isEmpty()) {
            divisions.and(Hyphenation.places(shaped.text(), spans, Set.of(), scripts));
        }
        if (divides) {
            divisions.or(Hyphenation.places(shaped.text(), spans, Hyphenation.names(passage), scripts));
        }
        return isJustified || divides || !divisions.isEmpty()
                ? shaped.fittedLines(context.width(), divisions, isJustified)
                : shaped.lines(1, context.width());
    }

    /** Numbers alone, such as a telephone number, run from left to right in every language. */
    private static Direction direction(Passage passage, BlockContext context) {
        if (passage.direction() != Direction.AUTO) {
            return passage.direction();
        }
        String text = Scripts.telling(List.of(passage));
        boolean isOnlyWords = passage.inlines().stream().allMatch(Inline.Words.class::isInstance);
        boolean isFigures = isOnlyWords && Scripts.direction(text) == Direction.AUTO;
        return !isFigures && Scripts.isRightToLeft(text, context.rightToLeft())
                ? Direction.RIGHT_TO_LEFT
                : Direction.LEFT_TO_RIGHT;
    }

    private List<PassageSpan> spans(Passage passage, BlockContext context, String usualLanguage) {
        try {
            return PassageSpan.split(
                    passage,
                    scripts,
                    usualLanguage,
                    inline -> InlineBox.of(inline, styles.em, context.width() - SLACK, roomHeight));
        } catch (PdfException e) {
            throw e.at(passage.place());
        }
    }

    private ShapedText shape(Passage passage, List<PassageSpan> spans, BlockContext context, Direction direction) {
        ParagraphStyle style = context.style();
        List<Span> toShape = new ArrayList<>(spans.size());
        for (PassageSpan span : spans) {
            FontChain chain = styles.chain(style, span.style(), span.language(), scripts);
            double size = style.size()
                    * (span.isRaised() ? RAISED_SCALE : span.style().code() ? styles.codeScale() : 1);
            toShape.add(
                    span.inlineBox() == null
                            ? new Span(span.text(), chain, size)
                            : Span.gap(span.inlineBox().width(), chain));
        }
        try {
            return Typesetter.shape(toShape, direction).requireGlyphs();
        } catch (PdfException e) {
            throw e.at(passage.place());
        }
    }

    /** Shares the room left in each line among its stretching fields. */
    private static List<PassageSpan> stretched(List<PassageSpan> spans, List<Line> lines, double width) {
        List<PassageSpan> wider = new ArrayList<>(spans);
        for (Line line : lines) {
            List<Run> fields = line.runs().stream()
                    .filter(run -> spans.get(run.span()).stretches())
                    .toList();
            for (Run field : fields) {
                PassageSpan span = spans.get(field.span());
                InlineBox inlineBox = Objects.requireNonNull(span.inlineBox());
                double more = Math.max(0, width - SLACK - line.width()) / fields.size();
                wider.set(field.span(), new PassageSpan("", span.style(), span.language(), inlineBox.widened(more)));
            }
        }
        return wider;
    }

    /** All lines of a passage are equally tall, as its tallest script needs, except where a field or picture stands. */
    private static List<Slice> slices(
            List<Line> lines,
            List<PassageSpan> spans,
            BlockContext context,
            Alignment alignment,
            boolean fromRight,
            LinePainter painter) {
        double size = context.style().size();
        double above = (context.style().leading() / 2 + InlineBox.MIDDLE) * size;
        double below = (context.style().leading() / 2 - InlineBox.MIDDLE) * size;
        for (Line line : lines) {
            if (line.mayBeTall()) {
                above = Math.max(above, line.ink().top() + INK_CLEARANCE * size);
                below = Math.max(below, INK_CLEARANCE * size - line.ink().y());
            }
        }
        Align side = alignment.side(fromRight);
        List<Slice> slices = new ArrayList<>(lines.size());
        for (Line natural : lines) {
            Line line = side == Align.JUSTIFY ? natural.justified(context.width()) : natural;
            double x = context.left()
                    + line.offset(side == Align.JUSTIFY ? Alignment.START.side(fromRight) : side, context.width());
            double ascent = above;
            double descent = below;
            for (Run run : line.runs()) {
                InlineBox inlineBox = spans.get(run.span()).inlineBox();
                ascent = inlineBox == null ? ascent : Math.max(ascent, inlineBox.above() + inlineBox.clearance());
                descent = inlineBox == null ? descent : Math.max(descent, inlineBox.below() + inlineBox.clearance());
            }
            double baseline = ascent;
            slices.add(
                    new Slice(ascent + descent, baseline, (page, top) -> painter.paint(page, line, x, top - baseline))
                            .noting(painter.notesIn(line)));
        }
        return slices;
    }
}
