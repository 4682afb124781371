/** Typing, ticking and signing on pages that have no fields. */
@NullMarked
package org.inkfield.ui.markup;

import org.jspecify.annotations.NullMarked;
