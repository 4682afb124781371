/** Adds, removes, moves and turns pages, and copies them from one document into another. */
package org.inkfield.page.assembly;
