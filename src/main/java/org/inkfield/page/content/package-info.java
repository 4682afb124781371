/** Reads content streams and tells a listener what they paint, in displayed coordinates. */
package org.inkfield.page.content;
