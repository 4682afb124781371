/** Finds the empty boxes printed on a page, from its picture. */
package org.inkfield.ui.markup.printed;
