/** Draws typeset lines in a content stream. ISO 32000-2, 9.4. */
package org.inkfield.page.write;
