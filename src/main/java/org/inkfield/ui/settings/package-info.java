/** The user's preferences, what the window remembers, and the folders that keep both. */
package org.inkfield.ui.settings;
