/** The one gate that every deviation from the standard passes, and the limits. */
package org.inkfield.file.gate;
