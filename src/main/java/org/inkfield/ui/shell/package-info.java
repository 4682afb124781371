/** The window around the pages: menus, tabs, bars, themes, the welcome screen, settings and other dialogs. */
@NullMarked
package org.inkfield.ui.shell;

import org.jspecify.annotations.NullMarked;
