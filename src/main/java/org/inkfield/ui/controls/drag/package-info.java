/** Moving and resizing boxes on a page, which placed items and designed fields share. */
package org.inkfield.ui.controls.drag;
