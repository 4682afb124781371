/** Moving and resizing boxes on a page, which placed items and designed fields share. */
@NullMarked
package org.inkfield.ui.controls.drag;

import org.jspecify.annotations.NullMarked;
