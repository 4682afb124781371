/** Finds the places to write in on a flat page, from its drawing and its text. */
@NullMarked
package org.inkfield.detect;

import org.jspecify.annotations.NullMarked;
