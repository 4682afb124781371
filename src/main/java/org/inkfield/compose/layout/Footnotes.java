package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Passage;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Numbers a flow's footnotes in the order of their marks. ISO 32000-1, 14.8.4.4.1; ISO 14289-1, 7.9. */
final class Footnotes {
    private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** A note's first mark, with the tag that the note has in the marked passage. */
    static final class Mark {
        final int number;
        final Tag tag;

        @Nullable
        List<Slice> lines;

        private boolean isClaimed;

        Mark(int number, Tag tag) {
            this.number = number;
            this.tag = tag;
        }

        /** Returns true to the first who asks, since a mark's digits may come from several fonts. */
        boolean claim() {
            boolean isFirst = !isClaimed;
            isClaimed = true;
            return isFirst;
        }
    }

    private final FlowLimits limits;
    private final Map<Inline.Note, Integer> numbers = new HashMap<>();
    private final List<List<Block>> texts = new ArrayList<>();

    Footnotes(FlowLimits limits) {
        this.limits = limits;
    }

    static boolean isMarked(Passage passage) {
        for (Inline inline : passage.inlines()) {
            if (inline instanceof Inline.Note) {
                return true;
            }
        }
        return false;
    }

    /** Returns a passage with raised numbers for its marks. Each passage comes here once, in reading order. */
    Passage numbered(Passage passage) {
        if (!isMarked(passage)) {
            return passage;
        }
        List<Inline> inlines = new ArrayList<>();
        boolean followsMark = false;
        for (Inline inline : passage.inlines()) {
            if (inline instanceof Inline.Note note) {
                if (followsMark) {
                    inlines.add(new Inline.Words("\u00A0", InlineStyle.PLAIN));
                }
                inlines.add(Refusals.callAt(passage.place(), () -> mark(note)));
            } else {
                inlines.add(inline);
            }
            followsMark = inline instanceof Inline.Note;
        }
        return passage.with(inlines);
    }

    private Inline mark(Inline.Note note) {
        Integer known = numbers.putIfAbsent(note, texts.size() + 1);
        if (known == null) {
            limits.addNote(note.blocks());
            if (note.blocks().stream().flatMap(Block::passages).anyMatch(Footnotes::isMarked)) {
                throw Refusals.invalidValue(Message.of("compose.note-in-note"));
            }
            texts.add(note.blocks());
        }
        int number = known == null ? texts.size() : known;
        var raised = new StringBuilder();
        Integer.toString(number).chars().forEach(digit -> raised.append(RAISED_DIGITS.charAt(digit - '0')));
        return new Inline.Words(raised.toString(), InlineStyle.PLAIN.marking(known == null ? number : -number));
    }

    List<Block> text(int number) {
        return texts.get(number - 1);
    }
}
