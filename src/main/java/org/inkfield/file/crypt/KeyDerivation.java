package org.inkfield.file.crypt;

import org.jspecify.annotations.Nullable;

/** Turns a password into the file's key, or into null where it is the wrong one. ISO 32000-2, 7.6.4.3 and 7.6.4.4. */
interface KeyDerivation {
    byte @Nullable [] openAsUser(byte[] password);

    byte @Nullable [] openAsOwner(byte[] password);

    /** Returns the permission bits that the key vouches for. */
    int permissions(byte[] key);
}
