/** The scrolling pages with their zoom, thumbnails and links, the banners about a file, and printing. */
@NullMarked
package org.inkfield.ui.viewer;

import org.jspecify.annotations.NullMarked;
