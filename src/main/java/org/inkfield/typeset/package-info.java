/** Turns text into lines of positioned glyphs: clusters, font fallback, bidi, shaping and line breaking. */
package org.inkfield.typeset;
