/** The user's own details, kept on this computer and offered for the fields that ask for them. */
@NullMarked
package org.inkfield.ui.fill.profile;

import org.jspecify.annotations.NullMarked;
