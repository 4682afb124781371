/** Signing a document digitally: the place, the identity and the dialog. */
package org.inkfield.ui.signing;
