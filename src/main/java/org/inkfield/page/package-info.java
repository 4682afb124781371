/** The page tree, page geometry, and the draft that changes are made in. */
package org.inkfield.page;
