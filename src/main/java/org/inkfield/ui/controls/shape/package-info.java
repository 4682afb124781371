/** Draws the typesetter's outlines and stored appearances as scene nodes. */
@NullMarked
package org.inkfield.ui.controls.shape;

import org.jspecify.annotations.NullMarked;
