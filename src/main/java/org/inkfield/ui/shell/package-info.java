/** The window around the pages: menus, tabs, bars and dialogs. */
@NullMarked
package org.inkfield.ui.shell;

import org.jspecify.annotations.NullMarked;
