/** Draws the typesetter's outlines and other page geometry as scene nodes. */
@NullMarked
package org.inkfield.ui.controls.shape;

import org.jspecify.annotations.NullMarked;
