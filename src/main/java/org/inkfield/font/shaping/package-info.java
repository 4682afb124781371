/** The only code that calls HarfBuzz, which is loaded when the first text needs it. */
package org.inkfield.font.shaping;
