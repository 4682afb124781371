/** The placed items of one tab, and what can be done to them. It needs no window. */
package org.inkfield.ui.markup.model;
