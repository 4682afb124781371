/** Finds the encoding of a text file, or says that it cannot. */
package org.inkfield.data.text;
