/** What a flowing document says, before it has lines and pages. */
package org.inkfield.compose.model;
