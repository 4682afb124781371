/** Drawing or importing a picture of a signature. */
package org.inkfield.ui.markup.signature;
