/** Draws the typesetter's outlines and stored appearances as scene nodes. */
package org.inkfield.ui.controls.shape;
