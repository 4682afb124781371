/** Acrobat's built-in formats, keystroke rules and calculations, understood without running any script. */
package org.inkfield.format;
