package org.inkfield.annotation.item;

import java.util.List;
import org.inkfield.geometry.Point;
import org.inkfield.object.ByteString;
import org.inkfield.style.Color;

/** What an item shows. */
public sealed interface Content {
    /**
     * Typed text, from the top of the box down.
     *
     * @param size the font size in points
     * @param cells the number of printed boxes that the text is spread over, or 0 for running text
     * @param wraps whether running text breaks at the box's right edge instead of widening the box
     * @param fromRight whether the text ends in the last box, as an amount does, instead of starting in the first
     */
    record Text(String text, double size, Color color, int cells, boolean wraps, boolean fromRight) implements Content {
        /** Returns running text that does not wrap. */
        public static Text of(String text, double size, Color color) {
            return new Text(text, size, color, 0, false, false);
        }

        public Text with(String otherText) {
            return new Text(otherText, size, color, cells, wraps, fromRight);
        }

        public Text styled(double otherSize, Color otherColor) {
            return new Text(text, otherSize, otherColor, cells, wraps, fromRight);
        }

        public Text wrapped() {
            return new Text(text, size, color, 0, true, false);
        }

        /** Returns the text spread over boxes, or with 0 as running text that does not wrap. */
        public Text spread(int boxes, boolean endingAtRight) {
            return new Text(text, size, color, boxes, false, endingAtRight && boxes > 0);
        }
    }

    /** A mark for a printed box. */
    record Mark(Shape shape, Color color) implements Content {}

    /** The marks that paper forms ask for. */
    enum Shape {
        TICK,
        CROSS,
        DOT;

        /** Returns the character that stands for the mark in text. */
        String symbol() {
            return switch (this) {
                case TICK -> "✓";
                case CROSS -> "✗";
                case DOT -> "●";
            };
        }
    }

    /** A picture stretched over the box; {@code file} holds the bytes of its PNG or JPEG file. */
    record Picture(ByteString file) implements Content {}

    /** Pen strokes, such as a drawn signature, whose points run from 0 to 1 across and up the box. */
    record Ink(List<List<Point>> strokes, Color color) implements Content {
        public Ink {
            strokes = strokes.stream().map(List::copyOf).toList();
        }
    }
}
