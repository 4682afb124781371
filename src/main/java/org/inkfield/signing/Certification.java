package org.inkfield.signing;

/** Whether a signature certifies its document, and what may then still be changed. ISO 32000-2, 12.8.2.2. */
public enum Certification {
    /** An ordinary signature of approval, which certifies nothing. */
    NOT_CERTIFIED,
    /** Allows no change, not even another signature. */
    NO_CHANGES,
    /** Allows filling and signing. */
    FILLING,
    /** Allows filling, signing and annotations. */
    ANNOTATING
}
