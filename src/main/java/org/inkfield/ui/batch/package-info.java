/** The batch wizard's views. */
package org.inkfield.ui.batch;
