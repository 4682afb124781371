/** An open document's states, with undo and redo. */
package org.inkfield.ui.document.session;
