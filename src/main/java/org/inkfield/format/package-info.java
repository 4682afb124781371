/** Acrobat's built-in formats, keystroke rules and calculations, understood without running any script. */
@NullMarked
package org.inkfield.format;

import org.jspecify.annotations.NullMarked;
