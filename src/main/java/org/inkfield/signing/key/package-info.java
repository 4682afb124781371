/** Keys and certificates: their files and tokens, and whether they are fit for signing. */
package org.inkfield.signing.key;
