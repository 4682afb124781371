package org.inkfield.ui.controls.editor;

/**
 * A place between two clusters. Where a line wraps or the direction changes, one offset has two places on screen.
 *
 * @param offset the index in the text
 * @param trailing whether the caret touches the cluster that ends at the offset, not the one that starts there
 */
public record Caret(int offset, boolean trailing) {
    static Caret before(int offset) {
        return new Caret(offset, false);
    }

    static Caret after(int offset) {
        return new Caret(offset, true);
    }
}
