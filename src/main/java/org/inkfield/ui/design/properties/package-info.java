/** The property sheet of the selected fields. */
package org.inkfield.ui.design.properties;
