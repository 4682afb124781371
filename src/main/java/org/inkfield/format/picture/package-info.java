/** XFA's picture clauses, which format and parse dates, times, numbers and text. XFA 3.3, chapter 26. */
package org.inkfield.format.picture;
