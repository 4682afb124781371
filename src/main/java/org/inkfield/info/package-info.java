/** Gathers a document's metadata, fonts, encryption and signatures for people to read. */
@NullMarked
package org.inkfield.info;

import org.jspecify.annotations.NullMarked;
