/** Drawing or importing a picture of a signature. */
@NullMarked
package org.inkfield.ui.markup.signature;

import org.jspecify.annotations.NullMarked;
