/** The batch command. */
package org.inkfield.cli.batch;
