/** PDFBox's renderer, fed with the engine's objects and the bundled fonts. */
package org.inkfield.raster;
