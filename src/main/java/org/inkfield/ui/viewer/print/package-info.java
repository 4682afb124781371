/** Printing, with the document as it would be saved. */
@NullMarked
package org.inkfield.ui.viewer.print;

import org.jspecify.annotations.NullMarked;
