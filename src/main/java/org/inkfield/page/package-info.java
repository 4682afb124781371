/** The page tree, page geometry, and the writing of content. */
package org.inkfield.page;
