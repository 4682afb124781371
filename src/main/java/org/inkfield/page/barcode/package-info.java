/** Barcodes, encoded by ZXing and drawn as paths. */
package org.inkfield.page.barcode;
