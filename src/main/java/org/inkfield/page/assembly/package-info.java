/** Adds, removes, moves and turns pages, and copies them from one document into another. */
@NullMarked
package org.inkfield.page.assembly;

import org.jspecify.annotations.NullMarked;
