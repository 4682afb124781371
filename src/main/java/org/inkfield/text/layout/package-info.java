/** Arranges one page's glyphs into words, lines and paragraphs, and searches them. */
package org.inkfield.text.layout;
