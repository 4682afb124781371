/** The text command. */
package org.inkfield.cli.text;
