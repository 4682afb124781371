/** The designer: drawing and changing a form's fields and pages in the window. */
package org.inkfield.ui.design;
