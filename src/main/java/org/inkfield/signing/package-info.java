/** Who signs a PDF digitally, and how. Start at {@link org.inkfield.signing.Keys}. */
@NullMarked
package org.inkfield.signing;

import org.jspecify.annotations.NullMarked;
