/** A signature's field, dictionary and appearance, and what the document demands of them. */
package org.inkfield.signing.field;
