/** Text, shapes and watermarks drawn onto pages and appearances. */
@NullMarked
package org.inkfield.page.canvas;

import org.jspecify.annotations.NullMarked;
