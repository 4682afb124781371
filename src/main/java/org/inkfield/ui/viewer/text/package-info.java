/** Finding, selecting and copying the text of the pages. */
@NullMarked
package org.inkfield.ui.viewer.text;

import org.jspecify.annotations.NullMarked;
