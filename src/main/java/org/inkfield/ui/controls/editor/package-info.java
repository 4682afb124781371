/** Editing typeset text in place: caret, selection, keys, input methods and the clipboard. */
package org.inkfield.ui.controls.editor;
