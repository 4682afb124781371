/** Runs the scripts and pictures of a hybrid form's XFA on its PDF fields. ISO 32000-2, annex K. */
package org.inkfield.form.script.xfa;
