/** Finding, selecting and copying the text of the pages. */
package org.inkfield.ui.viewer.text;
