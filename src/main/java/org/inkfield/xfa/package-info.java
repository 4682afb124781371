/** Keeps the XFA data of a hybrid form in step with its fields. */
@NullMarked
package org.inkfield.xfa;

import org.jspecify.annotations.NullMarked;
