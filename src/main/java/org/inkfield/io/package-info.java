/** Byte sources, the scratch store, atomic output, and XML that is safe to read and write. */
package org.inkfield.io;
