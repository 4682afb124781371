/** The dialog in which the settings are changed. */
@NullMarked
package org.inkfield.ui.shell.preferences;

import org.jspecify.annotations.NullMarked;
