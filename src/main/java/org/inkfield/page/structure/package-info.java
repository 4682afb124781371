/** The structure tree of a tagged document: reading it, adding to it, pruning it and merging several. */
package org.inkfield.page.structure;
