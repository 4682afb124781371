/** Byte sources, the scratch store, atomic output, XML that is safe to read and write, and common refusals. */
package org.inkfield.io;
