/** Private copies of unsaved edits, which come back after a crash. */
@NullMarked
package org.inkfield.ui.document.recovery;

import org.jspecify.annotations.NullMarked;
