package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.FlowLimits;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.InlineStyle;
import org.inkfield.compose.model.Isolates;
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
    private final Scripts scripts;
    private final Map<Inline.Note, Integer> numbers = new HashMap<>();
    private final List<List<Block>> texts = new ArrayList<>();

    Footnotes(FlowLimits limits, Scripts scripts) {
        this.limits = limits;
        this.scripts = scripts;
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
        boolean needsGap = false;
        for (Inline inline : passage.inlines()) {
            if (inline instanceof Inline.Note note) {
                if (needsGap) {
                    inlines.add(new Inline.Words("\u00A0", InlineStyle.PLAIN));
                }
                inlines.addAll(apart(Refusals.callAt(passage.place(), () -> mark(note))));
            } else {
                inlines.add(inline);
            }
            needsGap = inline instanceof Inline.Note
                    || (endsInDigit(inline) && !scripts.inOwnDigits(1).equals("1"));
        }
        return passage.with(inlines);
    }

    /** A mark in ordinary digits would be copied as a part of that number. */
    private static boolean endsInDigit(Inline inline) {
        String text = inline instanceof Inline.Words words ? Isolates.removed(words.text()) : "";
        return !text.isEmpty() && Character.isDigit(text.codePointBefore(text.length()));
    }

    /** In right-to-left text a mark would join a number or a Latin word before it, and so stand at its wrong end. */
    private List<Inline> apart(Inline mark) {
        return scripts.isRightToLeft
                ? List.of(
                        new Inline.Words(String.valueOf(Isolates.RIGHT_TO_LEFT), InlineStyle.PLAIN),
                        mark,
                        new Inline.Words(String.valueOf(Isolates.POP), InlineStyle.PLAIN))
                : List.of(mark);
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
        scripts.inOwnDigits(number)
                .chars()
                .forEach(digit -> raised.append(digit <= '9' ? RAISED_DIGITS.charAt(digit - '0') : (char) digit));
        return new Inline.Words(raised.toString(), InlineStyle.PLAIN.marking(known == null ? number : -number));
    }

    List<Block> text(int number) {
        return texts.get(number - 1);
    }
}
