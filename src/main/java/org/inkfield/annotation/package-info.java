/** The pages' annotations: their lists, what all kinds have in common, and links. */
@NullMarked
package org.inkfield.annotation;

import org.jspecify.annotations.NullMarked;
