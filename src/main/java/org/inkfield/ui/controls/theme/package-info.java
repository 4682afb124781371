/** The themes, the interface's fonts and the application's icon. */
@NullMarked
package org.inkfield.ui.controls.theme;

import org.jspecify.annotations.NullMarked;
