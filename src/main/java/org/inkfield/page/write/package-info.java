/** Draws typeset lines in a content stream. ISO 32000-2, 9.4. */
@NullMarked
package org.inkfield.page.write;

import org.jspecify.annotations.NullMarked;
