/** Turns fields into page content that looks the same. */
package org.inkfield.form.flatten;
