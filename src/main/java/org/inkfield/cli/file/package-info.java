/** The commands that describe a file: info and check. */
package org.inkfield.cli.file;
