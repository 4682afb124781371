/** Private copies of unsaved edits, which come back after a crash. */
package org.inkfield.ui.document.recovery;
