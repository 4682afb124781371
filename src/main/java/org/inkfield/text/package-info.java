/** Extracts the text of a document's pages. */
package org.inkfield.text;
