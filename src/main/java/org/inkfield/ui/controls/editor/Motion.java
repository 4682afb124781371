package org.inkfield.ui.controls.editor;

/** A way for the keyboard to move the caret. Left and right are as seen on screen. */
public enum Motion {
    LEFT,
    RIGHT,
    WORD_LEFT,
    WORD_RIGHT,
    UP,
    DOWN,
    LINE_START,
    LINE_END,
    TEXT_START,
    TEXT_END
}
