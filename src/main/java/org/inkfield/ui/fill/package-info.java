/** A form's fields on the pages: drawn as they will be saved, and edited in place. */
package org.inkfield.ui.fill;
