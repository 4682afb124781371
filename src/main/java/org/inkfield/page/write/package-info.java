/** Writes content streams: operators, resource names and typeset lines. ISO 32000-2, 8.2 and 9.4. */
package org.inkfield.page.write;
