/** The points at which a feature adds to the window. */
@NullMarked
package org.inkfield.ui.document.feature;

import org.jspecify.annotations.NullMarked;
