/** An open document's states, with undo and redo. */
@NullMarked
package org.inkfield.ui.document.session;

import org.jspecify.annotations.NullMarked;
