/** The user's preferences, what the window remembers, and the folders that keep both. */
@NullMarked
package org.inkfield.ui.settings;

import org.jspecify.annotations.NullMarked;
