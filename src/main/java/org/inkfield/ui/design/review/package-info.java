/** Finding fields on flat pages, and which of them the user keeps. It needs no window. */
@NullMarked
package org.inkfield.ui.design.review;

import org.jspecify.annotations.NullMarked;
