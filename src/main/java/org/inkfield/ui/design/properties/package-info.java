/** The property sheet of the selected fields. */
@NullMarked
package org.inkfield.ui.design.properties;

import org.jspecify.annotations.NullMarked;
