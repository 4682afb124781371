/** Byte sources, the scratch store, atomic output, safe XML, cancellation, and the common refusals. */
package org.inkfield.io;
