/** What widgets look like: their frames, the layout of their values, and the streams that draw both. */
package org.inkfield.form.appearance;
