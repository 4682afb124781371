package org.inkfield.style;

/** A kind of barcode. Later releases may add types. */
public enum BarcodeType {
    /** QR Code with error correction M, for any text. */
    QR,
    /** Square Data Matrix, for any text. */
    DATA_MATRIX,
    /** PDF417, for any text. */
    PDF417,
    /** Code 128, for up to 79 ASCII characters. */
    CODE_128,
    /** EAN-13, for 13 digits, or 12 without the check digit. */
    EAN_13,
    /** EAN-8, for 8 digits, or 7 without the check digit. */
    EAN_8,
    /** GS1-128, for application identifiers in brackets and their values, as in {@code (01)09506000134352(10)A7}. */
    GS1_128,
    /** GS1 DataMatrix, for the same content as {@link #GS1_128}. */
    GS1_DATA_MATRIX,
    /** {@link #CODE_128} with its content printed beneath. */
    CODE_128_TEXT,
    /** {@link #GS1_128} with its content printed beneath. */
    GS1_128_TEXT
}
