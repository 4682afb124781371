/** What every part of the window shares: words, views, commands, notices, dialogs and background jobs. */
@NullMarked
package org.inkfield.ui.controls;

import org.jspecify.annotations.NullMarked;
