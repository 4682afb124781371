/** Finds the places to write in on a flat page, from its drawing and its text. */
package org.inkfield.detect;
