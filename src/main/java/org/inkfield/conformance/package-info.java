/** XMP metadata, and the standards that a document claims in it. */
@NullMarked
package org.inkfield.conformance;

import org.jspecify.annotations.NullMarked;
