/** Typing, ticking and signing anywhere on a page. */
@NullMarked
package org.inkfield.ui.markup;

import org.jspecify.annotations.NullMarked;
