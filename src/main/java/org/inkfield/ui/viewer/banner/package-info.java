/** The banners that say what a repaired, signed, restricted or XFA file means for the user. */
@NullMarked
package org.inkfield.ui.viewer.banner;

import org.jspecify.annotations.NullMarked;
