/** The structure tree of a tagged document: reading it, adding to it, pruning it and merging several. */
@NullMarked
package org.inkfield.page.structure;

import org.jspecify.annotations.NullMarked;
