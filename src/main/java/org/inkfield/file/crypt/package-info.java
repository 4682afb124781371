/** The standard security handler. ISO 32000-2, 7.6. */
package org.inkfield.file.crypt;
