/** Sets a flowing document in lines and pages. */
package org.inkfield.compose.layout;
