/** The window around the pages: menus, tabs, bars, themes, the welcome screen, settings and other dialogs. */
package org.inkfield.ui.shell;
