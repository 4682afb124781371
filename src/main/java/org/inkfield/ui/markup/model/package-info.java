/** The placed items of one tab, and what can be done to them. It needs no window. */
@NullMarked
package org.inkfield.ui.markup.model;

import org.jspecify.annotations.NullMarked;
