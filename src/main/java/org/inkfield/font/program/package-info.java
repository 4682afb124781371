/** Reads font programs: TrueType, OpenType, CFF and Type 1. A damaged one is refused as a FONT problem. */
package org.inkfield.font.program;
