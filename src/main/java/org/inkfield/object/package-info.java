/** The immutable values that a PDF is made of. ISO 32000-2, 7.3. */
package org.inkfield.object;
