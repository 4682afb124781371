/** Barcodes, encoded by OkapiBarcode and drawn as paths. */
package org.inkfield.page.barcode;
