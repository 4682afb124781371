package org.inkfield.ui.controls.editor;

import java.util.List;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.jspecify.annotations.Nullable;

/**
 * The text being edited in a field or an item, with its caret, its selection and an input method's pre-edit text. It
 * hands every change to its host at once, so nothing waits for a commit.
 */
public final class TextEditor {
    /** What is being edited. */
    public interface Host {
        boolean isMultiline();

        /** Returns whether the text is a password, which is never copied or read aloud. */
        default boolean isSecret() {
            return false;
        }

        /** Returns whether typing may make this the text. A host that refuses says why, or takes the keys elsewhere. */
        boolean admits(String text, String typed);

        /** Returns pasted text as it goes in. A host that changes it says so. */
        default String fitted(String pasted) {
            return pasted;
        }

        /** Returns a change as it is to be made, or null to drop it. */
        default @Nullable Replacement review(Replacement wanted) {
            return wanted;
        }

        CaretMap layOut(String text);

        /** Takes the new text. Changes with the same {@code step} are undone together. */
        void store(String text, Object step);
    }

    /** A part of a text, and what takes its place. */
    public record Replacement(String text, int start, int end, String inserted) {}

    private enum Change {
        TYPING,
        DELETING,
        OTHER
    }

    private final Host host;
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private String text;
    private int anchor;
    private Caret caret;
    private String preEdit = "";
    private int preEditCaret;
    private double column = Double.NaN;
    private Change lastChange = Change.OTHER;
    private Object step = new Object();
    private @Nullable CaretMap map;

    public TextEditor(Host host, String text) {
        this.host = host;
        this.text = text;
        anchor = text.length();
        caret = Caret.after(anchor);
    }

    /** Changes whenever anything that is drawn does. */
    public ReadOnlyIntegerProperty revisionProperty() {
        return revision.getReadOnlyProperty();
    }

    public boolean isMultiline() {
        return host.isMultiline();
    }

    public boolean isSecret() {
        return host.isSecret();
    }

    public String text() {
        return text;
    }

    /** Returns the text with the pre-edit text in its place. */
    public String shown() {
        return preEdit.isEmpty() ? text : replacingSelection(preEdit);
    }

    public int caret() {
        return caret.offset();
    }

    public int selectionStart() {
        return Math.min(anchor, caret.offset());
    }

    public int selectionEnd() {
        return Math.max(anchor, caret.offset());
    }

    public String selection() {
        return text.substring(selectionStart(), selectionEnd());
    }

    public boolean isComposing() {
        return !preEdit.isEmpty();
    }

    public Box caretBox() {
        return map().box(isComposing() ? Caret.after(selectionStart() + preEditCaret) : caret);
    }

    public List<Box> selectionBoxes() {
        return isComposing() ? List.of() : map().boxes(selectionStart(), selectionEnd());
    }

    public List<Box> preEditBoxes() {
        return isComposing() ? map().boxes(selectionStart(), selectionStart() + preEdit.length()) : List.of();
    }

    /** Returns whether typing would add to the end. */
    public boolean isAtEnd() {
        return selectionStart() == text.length();
    }

    private String replacingSelection(String typed) {
        return text.substring(0, selectionStart()) + typed + text.substring(selectionEnd());
    }

    public void type(String typed) {
        // An input method's text took many keys to compose, so it is kept even where it does not fit.
        if (!isComposing() && !host.admits(replacingSelection(typed), typed)) {
            return;
        }
        // A sentence or a line is as much as one undo should take back.
        boolean newSentence = typed.equals("\n") || (typed.equals(" ") && text.startsWith(".", selectionStart() - 1));
        if (newSentence) {
            lastChange = Change.OTHER;
        }
        replace(selectionStart(), selectionEnd(), typed, Change.TYPING);
    }

    /** Puts text in place of the selection, as one step. Line breaks and tabs become spaces in a single line. */
    public void paste(String pasted) {
        String lines = pasted.replace("\r\n", "\n").replace('\r', '\n');
        String fitted =
                isMultiline() ? lines : lines.replaceAll("^\n+|\n+$", "").replaceAll("[\n\t]+", " ");
        replace(selectionStart(), selectionEnd(), host.fitted(fitted), Change.OTHER);
    }

    /**
     * Shows what an input method has not yet committed, with its own caret; an empty text ends the composition. The host
     * gets this text too, so it survives a crash or a click elsewhere.
     */
    public void compose(String composed, int composedCaret) {
        if (composed.isEmpty() && !isComposing()) {
            return;
        }
        begin(Change.TYPING);
        preEdit = composed;
        preEditCaret = Math.max(0, Math.min(composedCaret, composed.length()));
        store();
    }

    public void deleteBackward(boolean word) {
        int end = selectionEnd();
        int start = selectionStart();
        if (start == end) {
            start = word ? Boundaries.previousWord(text, end) : Boundaries.backspace(text, end);
        }
        replace(start, end, "", Change.DELETING);
    }

    public void deleteForward(boolean word) {
        int start = selectionStart();
        int end = selectionEnd();
        if (start == end) {
            end = word ? Boundaries.nextWord(text, start) : Boundaries.clusterEnd(text, start);
        }
        replace(start, end, "", Change.DELETING);
    }

    public void move(Motion motion, boolean extend) {
        boolean vertical = motion == Motion.UP || motion == Motion.DOWN;
        double x = Double.isNaN(column) ? map().box(caret).x() : column;
        moveTo(destination(motion, x, !extend && anchor != caret.offset()), extend);
        column = vertical ? x : Double.NaN;
    }

    private Caret destination(Motion motion, double x, boolean collapse) {
        CaretRow row = map().row(caret);
        boolean onwards = (motion == Motion.RIGHT || motion == Motion.WORD_RIGHT) != row.rightToLeft();
        return switch (motion) {
            case LEFT, RIGHT -> {
                if (collapse) {
                    yield onwards ? Caret.after(selectionEnd()) : Caret.before(selectionStart());
                }
                yield map().beside(caret, motion == Motion.RIGHT);
            }
            case WORD_LEFT, WORD_RIGHT ->
                onwards
                        ? Caret.after(Boundaries.nextWord(text, caret.offset()))
                        : Caret.before(Boundaries.previousWord(text, caret.offset()));
            case UP, DOWN -> {
                Caret across = map().across(caret, motion == Motion.DOWN, x);
                yield across != null ? across : Caret.after(motion == Motion.DOWN ? text.length() : 0);
            }
            case LINE_START -> Caret.before(row.start());
            case LINE_END -> new Caret(row.end(), !row.cells().isEmpty());
            case TEXT_START -> Caret.before(0);
            case TEXT_END -> Caret.after(text.length());
        };
    }

    /** Moves the caret to a point of the layout. */
    public void pointAt(Point point, boolean extend) {
        if (!isComposing()) {
            moveTo(map().nearest(point), extend);
        }
    }

    public void selectWord() {
        if (!text.isEmpty()) {
            int index = Math.max(0, Math.min(caret.offset() - (caret.trailing() ? 1 : 0), text.length() - 1));
            int[] word = Boundaries.wordAround(text, index);
            select(word[0], word[1]);
        }
    }

    public void selectAll() {
        select(0, text.length());
    }

    public void select(int from, int to) {
        anchor = Math.max(0, Math.min(from, text.length()));
        moveTo(Caret.after(Math.max(0, Math.min(to, text.length()))), true);
    }

    /** Takes a text that changed elsewhere, as by undo, and puts the caret where it differs. */
    public void load(String other) {
        if (!other.equals(shown())) {
            int tail = 0;
            int most = Math.min(text.length(), other.length());
            while (tail < most && text.charAt(text.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
                tail++;
            }
            text = other;
            preEdit = "";
            int differs = other.length() - tail;
            caret = Caret.after(differs == 0 ? 0 : Boundaries.clusterEnd(other, differs - 1));
            anchor = caret.offset();
            lastChange = Change.OTHER;
        }
        map = null;
        redraw();
    }

    private void moveTo(Caret place, boolean extend) {
        caret = place;
        anchor = extend ? anchor : place.offset();
        column = Double.NaN;
        lastChange = Change.OTHER;
        redraw();
    }

    private void replace(int start, int end, String inserted, Change change) {
        if (start == end && inserted.isEmpty()) {
            return;
        }
        Replacement made = host.review(new Replacement(text, start, end, inserted));
        if (made == null) {
            compose("", 0);
            return;
        }
        begin(change);
        text = made.text.substring(0, made.start) + made.inserted + made.text.substring(made.end);
        anchor = made.start + made.inserted.length();
        caret = Caret.after(anchor);
        preEdit = "";
        column = Double.NaN;
        store();
    }

    private void begin(Change change) {
        if (change != lastChange || change == Change.OTHER) {
            step = new Object();
        }
        lastChange = change;
    }

    private void store() {
        map = null;
        host.store(shown(), step);
        redraw();
    }

    private CaretMap map() {
        if (map == null) {
            map = host.layOut(shown());
        }
        return map;
    }

    private void redraw() {
        revision.set(revision.get() + 1);
    }
}
