/** Additions to the structure tree of a tagged document. */
@NullMarked
package org.inkfield.page.structure;

import org.jspecify.annotations.NullMarked;
