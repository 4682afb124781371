/** The commands for one form: fields, fill, export, detect and demo. */
package org.inkfield.cli.form;
