/** Text, marks, pictures and drawn signatures placed on a page, kept as annotations that stay editable and print. */
@NullMarked
package org.inkfield.annotation.item;

import org.jspecify.annotations.NullMarked;
