/** What the window shows without a document, and the Help menu. */
@NullMarked
package org.inkfield.ui.shell.welcome;

import org.jspecify.annotations.NullMarked;
