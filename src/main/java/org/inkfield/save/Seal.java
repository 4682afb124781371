package org.inkfield.save;

import java.security.MessageDigest;

/** Makes a signature's value from the digest of the file around it. ISO 32000-2, 12.8.1. */
public interface Seal {
    /** Returns how many bytes to keep free for the value. */
    int room();

    MessageDigest newDigest();

    byte[] value(byte[] digest);
}
