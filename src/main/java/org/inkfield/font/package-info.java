/** Fonts as the typesetter sees them, and the choice among a document's, the user's and the bundled ones. */
package org.inkfield.font;
