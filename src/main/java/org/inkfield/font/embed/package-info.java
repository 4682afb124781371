/** Writes subsets of font files into a PDF as Type 0 fonts. ISO 32000-2, 9.7 and 9.9. */
package org.inkfield.font.embed;
