/** Opening, saving and closing documents so that no edit is lost. None of it needs a window. */
package org.inkfield.ui.document;
