/** The values of one tab's form, and the field that has the focus. It needs no window. */
package org.inkfield.ui.fill.model;
