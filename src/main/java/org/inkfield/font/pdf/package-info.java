/** Fonts found in PDFs: what each code says, how wide it is and whether it can be drawn. */
package org.inkfield.font.pdf;
