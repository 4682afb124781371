/** Finds the empty boxes printed on a page, from its picture. */
@NullMarked
package org.inkfield.ui.markup.printed;

import org.jspecify.annotations.NullMarked;
