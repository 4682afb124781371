/** The scrolling pages with their zoom, thumbnails and links, the banners about a file, and printing. */
package org.inkfield.ui.viewer;
