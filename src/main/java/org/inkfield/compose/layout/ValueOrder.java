package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import org.inkfield.compose.model.Inline;
import org.inkfield.compose.model.Isolates;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.Direction;

/**
 * Adds the invisible marks by which a template's values read as if typed there, and still leave its own words in their
 * order. Unicode Standard Annex 9.
 *
 * <p>A value is isolated, so that its own numbers and punctuation stay with it and its controls end with it. Marks at
 * its edges then let it join neighbours of its direction as its letters would. Directions are signs here, as
 * {@link Direction#sign} gives them.
 */
final class ValueOrder {
    private static final int LEFT_TO_RIGHT = -1;
    private static final int RIGHT_TO_LEFT = 1;
    private static final char OBJECT = '\uFFFC';

    private final List<Piece> pieces;
    private final int base;
    /** The direction of the template's last letter in this line. */
    private int own;
    /** The direction that a number here would follow, which a value may have changed. */
    private int current;
    /** Whether a space has come since the last letter, digit or value. */
    private boolean isAfterSpace;
    /** Whether anything but spaces has. */
    private boolean isAfterPunctuation;
    /** Whether the values since the template's last letter or digit have been judged as a group. */
    private boolean hasLookedAhead;
    /** The value that ends an isolate around several, or -1. */
    private int groupEnd = -1;

    private StringBuilder lastWord = new StringBuilder();
    private int lastWordEnd;

    /** A line of a value without the spaces around it, or a stretch of the template's text. */
    private static final class Piece {
        final int inline;
        final String text;
        final boolean isValue;
        final StringBuilder marked = new StringBuilder();

        Piece(int inline, String text, boolean isValue) {
            this.inline = inline;
            this.text = text;
            this.isValue = isValue;
        }
    }

    private ValueOrder(List<Piece> pieces, int base) {
        this.pieces = pieces;
        this.base = base;
        own = base;
        current = base;
    }

    /** Returns the passage with its values as ordinary words, ready to be set in a direction. */
    static Passage arranged(Passage passage, boolean rightToLeft) {
        List<Inline> inlines = passage.inlines();
        if (inlines.stream().noneMatch(ValueOrder::isValue)) {
            return passage;
        }
        if (rightToLeft || Isolates.mayReorder(passage.text())) {
            inlines = new ValueOrder(pieces(inlines), rightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT).marked(inlines);
        }
        return new Passage(
                Inline.restyled(inlines, style -> style.asValue(false)),
                passage.alignment(),
                passage.direction(),
                passage.line());
    }

    private static boolean isValue(Inline inline) {
        return inline instanceof Inline.Words words && words.style().isValue();
    }

    private static List<Piece> pieces(List<Inline> inlines) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < inlines.size(); i++) {
            String text = inlines.get(i) instanceof Inline.Words words ? words.text() : String.valueOf(OBJECT);
            int done = 0;
            for (int start = 0, end; isValue(inlines.get(i)) && start < text.length(); start = end + 1) {
                end = start;
                while (end < text.length() && !endsLine(text.charAt(end))) {
                    end++;
                }
                String line = text.substring(start, end).strip();
                if (!line.isEmpty()) {
                    int at = text.indexOf(line, start);
                    pieces.add(new Piece(i, text.substring(done, at), false));
                    pieces.add(new Piece(i, Isolates.balanced(line), true));
                    done = at + line.length();
                }
            }
            pieces.add(new Piece(i, text.substring(done), false));
        }
        pieces.removeIf(piece -> piece.text.isEmpty());
        return pieces;
    }

    private List<Inline> marked(List<Inline> inlines) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.isValue) {
                value(i);
            } else {
                piece.text.codePoints().forEach(c -> ownCharacter(c, piece.marked));
            }
        }
        List<Inline> marked = new ArrayList<>();
        for (Piece piece : pieces) {
            Inline inline = inlines.get(piece.inline);
            marked.add(
                    inline instanceof Inline.Words words
                            ? new Inline.Words(piece.marked.toString(), words.style())
                            : inline);
        }
        return marked;
    }

    private void ownCharacter(int c, StringBuilder out) {
        boolean isLed = current != own && own == base;
        // The template's number follows a value only as part of one Latin word, such as AB-2026.
        if (isLed && (Character.isDigit(c) ? isAfterSpace || base == LEFT_TO_RIGHT : separates(c))) {
            returnToBase();
        }
        out.appendCodePoint(c);
        if (endsLine(c) || Direction.sign(c) != 0) {
            own = endsLine(c) ? base : Direction.sign(c);
            current = own;
        }
        boolean isWord = Direction.sign(c) != 0 || Character.isDigit(c);
        if (isWord) {
            endWord(out);
        }
        isAfterSpace = !isWord && (isAfterSpace || Character.isSpaceChar(c));
        isAfterPunctuation = !isWord && (isAfterPunctuation || !Character.isSpaceChar(c));
        hasLookedAhead &= !isWord && !endsLine(c);
    }

    /** The mark goes right after the last word, so that the brackets and spaces since then are the base's too. */
    private void returnToBase() {
        lastWord.insert(lastWordEnd, mark(base));
        current = base;
    }

    private void value(int index) {
        Piece piece = pieces.get(index);
        if (own != base && !hasLookedAhead) {
            openGroup(index);
        }
        int direction = direction(piece.text);
        if (direction != 0) {
            words(index, direction);
        } else if (base == RIGHT_TO_LEFT && startsLatinWord(index)) {
            words(index, LEFT_TO_RIGHT);
        } else {
            figures(piece);
        }
        isAfterSpace = false;
        isAfterPunctuation = false;
        if (index == groupEnd) {
            piece.marked.append(Isolates.POP);
            current = own;
        }
        endWord(piece.marked);
    }

    private void endWord(StringBuilder out) {
        lastWord = out;
        lastWordEnd = out.length();
    }

    /** Values inside a phrase of the template's that runs against the base must not cut it in two. */
    private void openGroup(int first) {
        hasLookedAhead = true;
        int last = first;
        boolean cuts = false;
        for (int i = first; i < pieces.size(); i++) {
            String text = pieces.get(i).text;
            if (pieces.get(i).isValue) {
                last = i;
                cuts |= direction(text) == base || (base == RIGHT_TO_LEFT && Isolates.mayReorder(text));
                continue;
            }
            int next = text.codePoints()
                    .filter(c -> Direction.sign(c) != 0 || Character.isDigit(c) || endsLine(c))
                    .findFirst()
                    .orElse(-1);
            if (next >= 0) {
                if (cuts && (Direction.sign(next) == own || Character.isDigit(next))) {
                    pieces.get(first).marked.append(isolate(base));
                    groupEnd = last;
                    current = base;
                }
                return;
            }
        }
    }

    private void words(int index, int direction) {
        Piece piece = pieces.get(index);
        String text = piece.text;
        // An isolate would part letters that join or kern.
        boolean isPartOfWord = (touches(index - 1, index, direction) || touches(index, index + 1, direction))
                && text.codePoints().noneMatch(c -> Direction.sign(c) == -direction || Isolates.isControl(c));
        if (isPartOfWord) {
            piece.marked.append(text);
        } else {
            String edge = direction != base || current != base ? mark(direction) : "";
            piece.marked.append(edge).append(isolate(direction)).append(text);
            piece.marked.append(Isolates.POP).append(edge);
        }
        current = direction;
    }

    /** Returns whether two pieces meet with letters of one direction. */
    private boolean touches(int first, int second, int direction) {
        if (first < 0 || second >= pieces.size()) {
            return false;
        }
        String before = pieces.get(first).text;
        return Direction.sign(before.codePointBefore(before.length())) == direction
                && Direction.sign(pieces.get(second).text.codePointAt(0)) == direction;
    }

    /** Returns whether the template goes on with Latin letters before any space, as it does in 1234@example.org. */
    private boolean startsLatinWord(int index) {
        return index + 1 < pieces.size()
                && !pieces.get(index + 1).isValue
                && pieces.get(index + 1)
                        .text
                        .codePoints()
                        .filter(c -> Direction.sign(c) != 0 || Character.isSpaceChar(c) || endsLine(c))
                        .limit(1)
                        .anyMatch(c -> Direction.sign(c) == LEFT_TO_RIGHT);
    }

    /** A plain number is left as it is. Others are isolated: after Arabic, 2026-0142 would show as 0142-2026. */
    private void figures(Piece piece) {
        // In "name, 12" the number is the next item, where in "street 12" it belongs to the name.
        if (base == LEFT_TO_RIGHT && current != own && own == base && isAfterSpace && isAfterPunctuation) {
            returnToBase();
        }
        String text = piece.text;
        boolean staysWhole = (base == LEFT_TO_RIGHT && current == base) || isPlain(text);
        if (staysWhole && text.chars().noneMatch(Isolates::isControl)) {
            piece.marked.append(text);
        } else {
            piece.marked.append(isolate(LEFT_TO_RIGHT)).append(text).append(Isolates.POP);
            piece.marked.append(current == base ? "" : mark(current));
        }
    }

    /** Returns whether a text has no digits, or nothing but digits and the separators that hold them together. */
    private static boolean isPlain(String text) {
        boolean isAfterDigit = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isDigit(c) && !(isAfterDigit && ".,:/".indexOf(c) >= 0)) {
                return text.chars().noneMatch(Character::isDigit);
            }
            isAfterDigit = Character.isDigit(c);
        }
        return isAfterDigit;
    }

    /** Returns the direction of a value, or 0 if it has no letters. */
    private int direction(String text) {
        // An amount or a date in a language that runs from right to left says so, even if its letters are US$.
        if (text.charAt(0) == Isolates.RIGHT_TO_LEFT) {
            return RIGHT_TO_LEFT;
        }
        if (text.codePoints().noneMatch(Character::isLetter)) {
            return 0;
        }
        return Scripts.isRightToLeft(text, base == RIGHT_TO_LEFT) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
    }

    /** Values do not join across a field, a picture, a bar, or an arrow, which would then point the wrong way. */
    private static boolean separates(int c) {
        return c == OBJECT || c == '|' || Character.UnicodeBlock.ARROWS.equals(Character.UnicodeBlock.of(c));
    }

    private static boolean endsLine(int c) {
        return c == '\u000B'
                || c == '\f'
                || c == '\u2028'
                || Character.getDirectionality(c) == Character.DIRECTIONALITY_PARAGRAPH_SEPARATOR;
    }

    private static String mark(int direction) {
        return direction == RIGHT_TO_LEFT ? "\u200F" : "\u200E";
    }

    private static char isolate(int direction) {
        return direction == RIGHT_TO_LEFT ? Isolates.RIGHT_TO_LEFT : Isolates.LEFT_TO_RIGHT;
    }
}
