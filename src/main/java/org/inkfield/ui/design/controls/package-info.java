/** The outlines on pages and the rows in lists that the designer and the review share. */
@NullMarked
package org.inkfield.ui.design.controls;

import org.jspecify.annotations.NullMarked;
