package org.inkfield.file.crypt;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/** The passwords of revisions 5 and 6. ISO 32000-2, 7.6.4.3.3 and 7.6.4.3.4, algorithms 2.A and 2.B. */
record ShaKeyDerivation(EncryptionDictionary entries) implements KeyDerivation {
    private static final int HASH = 32;
    private static final int SALT = 8;
    private static final int ENTRY = HASH + 2 * SALT;
    private static final int BLOCK = Primitives.BLOCK;
    private static final int REPEATS = 64;
    private static final List<String> DIGESTS = List.of("SHA-256", "SHA-384", "SHA-512");

    @Override
    public byte @Nullable [] openAsUser(byte[] password) {
        return open(password, "U", new byte[0]);
    }

    @Override
    public byte @Nullable [] openAsOwner(byte[] password) {
        return open(password, "O", entries.bytes("U", ENTRY));
    }

    /** Anyone can edit /P, so the encrypted copy counts. Algorithm 13. */
    @Override
    public int permissions(byte[] key) {
        byte[] block = decrypt(key, entries.bytes("Perms", BLOCK));
        boolean isValid = block[9] == 'a' && block[10] == 'd' && block[11] == 'b';
        return isValid ? Integer.reverseBytes(ByteBuffer.wrap(block).getInt()) : entries.permissions();
    }

    private byte @Nullable [] open(byte[] password, String key, byte[] userEntry) {
        byte[] entry = entries.bytes(key, ENTRY);
        byte[] validation = hash(password, Arrays.copyOfRange(entry, HASH, HASH + SALT), userEntry);
        if (!Arrays.equals(validation, Arrays.copyOf(entry, HASH))) {
            return null;
        }
        byte[] wrappingKey = hash(password, Arrays.copyOfRange(entry, HASH + SALT, ENTRY), userEntry);
        return decrypt(wrappingKey, entries.bytes(key + "E", HASH));
    }

    private static byte[] decrypt(byte[] key, byte[] data) {
        return Primitives.aes(Cipher.DECRYPT_MODE, key, new byte[BLOCK], data, 0, data.length);
    }

    private byte[] hash(byte[] password, byte[] salt, byte[] userEntry) {
        byte[] hash = Primitives.hash("SHA-256", password, salt, userEntry);
        boolean goesOn = entries.revision() >= 6;
        for (int round = 1; goesOn; round++) {
            ByteBuffer text = ByteBuffer.allocate(REPEATS * (password.length + hash.length + userEntry.length));
            for (int i = 0; i < REPEATS; i++) {
                text.put(password).put(hash).put(userEntry);
            }
            byte[] vector = Arrays.copyOfRange(hash, BLOCK, 2 * BLOCK);
            byte[] key = Arrays.copyOf(hash, BLOCK);
            byte[] encrypted = Primitives.aes(Cipher.ENCRYPT_MODE, key, vector, text.array(), 0, text.capacity());
            // A number and the sum of its base-256 digits leave the same remainder by 3.
            int sum = 0;
            for (int i = 0; i < BLOCK; i++) {
                sum += encrypted[i] & 0xFF;
            }
            hash = Primitives.hash(DIGESTS.get(sum % 3), encrypted);
            goesOn = round < REPEATS || (encrypted[encrypted.length - 1] & 0xFF) > round - HASH;
        }
        return Arrays.copyOf(hash, HASH);
    }
}
