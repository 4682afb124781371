/** Typing, ticking and signing anywhere on a page. */
package org.inkfield.ui.markup;
