/** The sample form, for the demo and the window's welcome screen. */
package org.inkfield.sample;
