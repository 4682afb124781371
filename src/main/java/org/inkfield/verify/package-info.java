/** Tells whether signatures hold, offline: their bytes, their signers and what changed afterwards. */
package org.inkfield.verify;
