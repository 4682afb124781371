/** Whether a change may be made, and the finishing step that every save passes. */
@NullMarked
package org.inkfield.save;

import org.jspecify.annotations.NullMarked;
