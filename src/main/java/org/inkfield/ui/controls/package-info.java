/** What every part of the window shares: words, views, commands, notices, dialogs and background jobs. */
package org.inkfield.ui.controls;
