/** The desktop application: its start and its list of features. Each sub-package is one thing that a user does or sees. */
package org.inkfield.ui;
