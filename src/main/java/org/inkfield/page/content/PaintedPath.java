package org.inkfield.page.content;

import org.inkfield.geometry.Box;
import org.inkfield.object.Outline;
import org.inkfield.style.Color;
import org.jspecify.annotations.Nullable;

/**
 * A path that is filled, stroked or both, in displayed coordinates. ISO 32000-2, 8.5.3.
 *
 * @param shape the segments; a rectangle is a move, three lines and a close
 * @param fill the colour inside as it shows on white paper, or null; a pattern counts as mid grey
 * @param stroke the colour of the line, or null
 * @param clip the box around the clipping path
 */
public record PaintedPath(
        Outline shape,
        @Nullable Color fill,
        boolean isEvenOdd,
        @Nullable Color stroke,
        double lineWidth,
        boolean isDashed,
        Box clip) {}
