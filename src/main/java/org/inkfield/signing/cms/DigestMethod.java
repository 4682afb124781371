package org.inkfield.signing.cms;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.PublicKey;
import java.security.interfaces.ECPublicKey;
import org.inkfield.signing.key.Fitness;

/** The digests that we sign with. Each is named as a PDF names it. ISO 32000-2, 12.8.3.1. */
public enum DigestMethod {
    SHA256,
    SHA384,
    SHA512;

    /** Returns the digest that is as strong as the key. */
    public static DigestMethod suiting(PublicKey key) {
        int bits = key instanceof ECPublicKey ? Fitness.bits(key) : 0;
        return bits > 384 ? SHA512 : bits > 256 ? SHA384 : SHA256;
    }

    public MessageDigest start() {
        try {
            return MessageDigest.getInstance(name().replace("SHA", "SHA-"));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("The runtime lacks " + this, e);
        }
    }
}
