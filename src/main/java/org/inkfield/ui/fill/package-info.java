/** A form's fields on the pages: drawn as they will be saved, and edited in place. */
@NullMarked
package org.inkfield.ui.fill;

import org.jspecify.annotations.NullMarked;
