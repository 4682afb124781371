package org.inkfield.file.crypt;

import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The passwords of revisions 2 to 4. ISO 32000-2, 7.6.4.3.2 and 7.6.4.4, algorithms 2 to 7. */
final class Md5KeyDerivation implements KeyDerivation {
    private static final byte[] PADDING =
            HexFormat.of().parseHex("28BF4E5E4E758A4164004E56FFFA01082E2E00B6D0683E802F0CA9FE6453697A");
    private static final int HASH_ROUNDS = 50;
    private static final int CIPHER_ROUNDS = 20;

    private final EncryptionDictionary entries;
    private final byte[] fileId;
    private final int keyLength;

    Md5KeyDerivation(EncryptionDictionary entries, byte[] fileId, int keyLength) {
        this.entries = entries;
        this.fileId = fileId;
        this.keyLength = keyLength;
    }

    @Override
    public byte @Nullable [] openAsUser(byte[] password) {
        int p = entries.permissions();
        byte[] permissions = {(byte) p, (byte) (p >> 8), (byte) (p >> 16), (byte) (p >> 24)};
        boolean hasPlainMetadata = entries.revision() >= 4 && !entries.encryptsMetadata();
        byte[] marker = hasPlainMetadata ? new byte[] {-1, -1, -1, -1} : new byte[0];
        byte[] hash = Primitives.hash("MD5", padded(password), entries.bytes("O", 32), permissions, fileId, marker);
        byte[] key = stretched(hash, keyLength);
        byte[] expected = entries.revision() == 2 ? PADDING : Primitives.hash("MD5", PADDING, fileId);
        return Arrays.equals(expected, decrypt(key, entries.bytes("U", expected.length))) ? key : null;
    }

    @Override
    public byte @Nullable [] openAsOwner(byte[] password) {
        byte[] hash = Primitives.hash("MD5", padded(password));
        byte[] owner = entries.bytes("O", 32);
        byte[] key = openAsUser(decrypt(stretched(hash, hash.length), owner));
        // The standard rehashes all 16 bytes here, and Acrobat only as many as the key has.
        return key != null || keyLength == hash.length ? key : openAsUser(decrypt(stretched(hash, keyLength), owner));
    }

    @Override
    public int permissions(byte[] key) {
        return entries.permissions();
    }

    private byte[] stretched(byte[] first, int bytesRehashed) {
        MessageDigest md5 = Primitives.digest("MD5");
        byte[] hash = first;
        for (int i = 0; entries.revision() > 2 && i < HASH_ROUNDS; i++) {
            md5.update(hash, 0, bytesRehashed);
            hash = md5.digest();
        }
        return Arrays.copyOf(hash, keyLength);
    }

    private byte[] decrypt(byte[] key, byte[] encrypted) {
        byte[] data = encrypted;
        for (int round = entries.revision() == 2 ? 0 : CIPHER_ROUNDS - 1; round >= 0; round--) {
            byte[] roundKey = new byte[key.length];
            for (int i = 0; i < key.length; i++) {
                roundKey[i] = (byte) (key[i] ^ round);
            }
            data = Primitives.rc4(roundKey, data);
        }
        return data;
    }

    private static byte[] padded(byte[] password) {
        byte[] padded = Arrays.copyOf(password, PADDING.length);
        int length = Math.min(password.length, PADDING.length);
        System.arraycopy(PADDING, 0, padded, length, PADDING.length - length);
        return padded;
    }
}
