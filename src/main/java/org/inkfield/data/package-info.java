/** Reads and writes a form's values as JSON, FDF, XFDF and CSV. */
package org.inkfield.data;
