/** Runs a form's own scripts: the events that each kind of script answers, and the order in which a fill sends them. */
package org.inkfield.form.script;
