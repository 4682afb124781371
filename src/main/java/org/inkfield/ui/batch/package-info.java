/** The batch wizard's views. */
@NullMarked
package org.inkfield.ui.batch;

import org.jspecify.annotations.NullMarked;
