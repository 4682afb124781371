/** The desktop application: its start and its list of features. Each sub-package is one thing that a user does or sees. */
@NullMarked
package org.inkfield.ui;

import org.jspecify.annotations.NullMarked;
