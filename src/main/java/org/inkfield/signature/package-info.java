/** What signatures, certifications and usage rights allow to be changed. */
@NullMarked
package org.inkfield.signature;

import org.jspecify.annotations.NullMarked;
