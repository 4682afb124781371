package org.inkfield.file.crypt;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** The JDK's digests and ciphers. Every runtime has them, so a failure is a fault of the installation. */
public final class Primitives {
    static final int BLOCK = 16;

    /** Finding a cipher costs more than encrypting a string. */
    private static final ThreadLocal<Cipher> AES = new ThreadLocal<>();

    private Primitives() {}

    public static MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    public static byte[] hash(String algorithm, byte[]... parts) {
        MessageDigest digest = digest(algorithm);
        for (byte[] part : parts) {
            digest.update(part);
        }
        return digest.digest();
    }

    /** Returns a cipher that both encrypts and decrypts. */
    @SuppressWarnings("InsecureCryptoUsage") // The file's own encryption is not ours to choose.
    static Cipher rc4(byte[] key) {
        try {
            Cipher cipher = Cipher.getInstance("ARCFOUR");
            cipher.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "ARCFOUR"));
            return cipher;
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    static byte[] rc4(byte[] key, byte[] data) {
        return data.length == 0 ? data : rc4(key).update(data);
    }

    /** Encrypts or decrypts whole blocks in CBC mode, without padding. */
    static byte[] aes(int mode, byte[] key, byte[] vector, byte[] data, int offset, int count) {
        try {
            Cipher cipher = AES.get();
            if (cipher == null) {
                cipher = Cipher.getInstance("AES/CBC/NoPadding");
                AES.set(cipher);
            }
            cipher.init(mode, new SecretKeySpec(key, "AES"), new IvParameterSpec(vector, 0, BLOCK));
            return cipher.doFinal(data, offset, count);
        } catch (GeneralSecurityException e) {
            throw unavailable(e);
        }
    }

    private static PdfException unavailable(GeneralSecurityException e) {
        return new PdfException(
                PdfException.Kind.UNSUPPORTED,
                Message.of("encryption.not-in-runtime").with("reason", String.valueOf(e.getMessage())),
                e);
    }
}
