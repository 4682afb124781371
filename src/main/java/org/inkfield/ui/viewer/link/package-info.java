/** The links on a document's pages. */
@NullMarked
package org.inkfield.ui.viewer.link;

import org.jspecify.annotations.NullMarked;
