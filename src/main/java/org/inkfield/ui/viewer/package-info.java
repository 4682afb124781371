/** The scrolling pages: their layout, zoom, pictures and thumbnails. */
@NullMarked
package org.inkfield.ui.viewer;

import org.jspecify.annotations.NullMarked;
