/** The user's own details, kept on this computer and offered for the fields that ask for them. */
package org.inkfield.ui.fill.profile;
