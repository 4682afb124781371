/** The sample form and the starter templates, for the demo and the window. */
package org.inkfield.sample;
