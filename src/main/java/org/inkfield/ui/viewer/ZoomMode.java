package org.inkfield.ui.viewer;

/** How the zoom follows the window's size. */
public enum ZoomMode {
    /** As wide as the window, up to a size that reads comfortably. */
    AUTOMATIC,
    WIDTH,
    PAGE,
    /** The zoom stays as the user set it. */
    NONE
}
