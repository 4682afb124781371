/** Layouts of named spots, which let a flat PDF be filled like a form. */
package org.inkfield.compose.spot;
