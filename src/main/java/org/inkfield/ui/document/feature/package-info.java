/** The points at which a feature adds to the window. */
package org.inkfield.ui.document.feature;
