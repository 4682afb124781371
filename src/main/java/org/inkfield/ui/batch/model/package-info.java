/** What the batch wizard knows and does, without a window. */
@NullMarked
package org.inkfield.ui.batch.model;

import org.jspecify.annotations.NullMarked;
