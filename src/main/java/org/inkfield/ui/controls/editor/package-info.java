/** Editing typeset text in place: caret, selection, keys, input methods and the clipboard. */
@NullMarked
package org.inkfield.ui.controls.editor;

import org.jspecify.annotations.NullMarked;
