/** Fills forms: puts a set of values, with their appearances, into a document. */
package org.inkfield.form;
