/** From character codes to glyph names, CIDs and Unicode: encodings, glyph lists and CMaps. */
package org.inkfield.font.encoding;
