/** What every part of the window shares: words, views, commands, notices and dialogs. */
@NullMarked
package org.inkfield.ui.controls;

import org.jspecify.annotations.NullMarked;
