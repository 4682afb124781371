/** A PDF file, the overlay of changes on it, and saving. ISO 32000-2, 7.5. */
package org.inkfield.file;
