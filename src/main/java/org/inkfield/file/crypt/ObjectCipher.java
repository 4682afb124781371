package org.inkfield.file.crypt;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import org.inkfield.file.gate.Deviation;
import org.inkfield.file.gate.Reporter;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;

/** Encrypts and decrypts the strings or the data of one object. ISO 32000-2, 7.6.3. */
public final class ObjectCipher {
    private static final int BLOCK = Primitives.BLOCK;
    private static final int CHUNK = 64 << 10;

    private final boolean isAes;
    private final byte[] key;

    /** Algorithms 1 and 1.A. */
    ObjectCipher(Method method, byte[] fileKey, Reference object) {
        isAes = method != Method.RC4;
        if (method == Method.AES_256) {
            key = fileKey;
            return;
        }
        int number = object.number();
        int generation = object.generation();
        byte[] label = {
            (byte) number, (byte) (number >> 8), (byte) (number >> 16), (byte) generation, (byte) (generation >> 8)
        };
        byte[] salt = isAes ? "sAlT".getBytes(ISO_8859_1) : new byte[0];
        int length = isAes ? BLOCK : Math.min(BLOCK, fileKey.length + label.length);
        key = Arrays.copyOf(Primitives.hash("MD5", fileKey, label, salt), length);
    }

    /** A string that cannot be AES data is one that its producer forgot to encrypt, and is returned as it is. */
    byte[] decrypt(byte[] data, Reporter reporter) {
        if (!isAes || data.length == 0) {
            return isAes ? data : Primitives.rc4(key, data);
        }
        if (data.length % BLOCK != 0) {
            reporter.report(Deviation.BAD_PADDING, -1);
            return data;
        }
        byte[] padded = Primitives.aes(Cipher.DECRYPT_MODE, key, data, data, BLOCK, data.length - BLOCK);
        return Arrays.copyOf(padded, padded.length - padding(padded, reporter));
    }

    public InputStream decrypting(InputStream in, Reporter reporter) {
        // A cipher stream would by itself ask the file for 512 bytes at a time.
        return isAes
                ? new AesDecoder(in, key, reporter)
                : new CipherInputStream(new BufferedInputStream(in), Primitives.rc4(key));
    }

    /** Returns how many bytes of padding end the decrypted blocks. */
    static int padding(byte[] blocks, Reporter reporter) {
        // Acrobat writes nothing but the vector for empty data.
        if (blocks.length == 0) {
            return 0;
        }
        int count = blocks[blocks.length - 1];
        boolean isValid = count >= 1 && count <= BLOCK;
        for (int i = 1; isValid && i <= count; i++) {
            isValid = blocks[blocks.length - i] == count;
        }
        if (!isValid) {
            reporter.report(Deviation.BAD_PADDING, -1);
        }
        return isValid ? count : 0;
    }

    public long encryptedLength(long length) {
        return isAes ? (length / BLOCK + 2) * BLOCK : length;
    }

    public byte[] encrypt(byte[] data) {
        if (!isAes) {
            return Primitives.rc4(key, data);
        }
        byte[] vector = Primitives.hash("SHA-256", key, data);
        byte[] blocks = encryptLast(vector, data, data.length);
        byte[] all = Arrays.copyOf(vector, BLOCK + blocks.length);
        System.arraycopy(blocks, 0, all, BLOCK, blocks.length);
        return all;
    }

    /** Encrypts data of any size, to the same bytes as the other method. */
    public void encrypt(Stream.Data data, OutputStream out) throws IOException {
        if (!isAes) {
            try (InputStream in = decrypting(data.open(), Reporter.SILENT)) {
                in.transferTo(out);
            }
            return;
        }
        byte[] vector = vectorOf(data);
        out.write(vector, 0, BLOCK);
        try (InputStream in = data.open()) {
            byte[] chunk = new byte[CHUNK];
            int count = in.readNBytes(chunk, 0, CHUNK);
            for (; count == CHUNK; count = in.readNBytes(chunk, 0, CHUNK)) {
                byte[] blocks = Primitives.aes(Cipher.ENCRYPT_MODE, key, vector, chunk, 0, CHUNK);
                out.write(blocks);
                vector = Arrays.copyOfRange(blocks, CHUNK - BLOCK, CHUNK);
            }
            out.write(encryptLast(vector, chunk, count));
        }
    }

    /** Derived from the key and the data, a vector is as unpredictable as a random one and keeps saves repeatable. */
    private byte[] vectorOf(Stream.Data data) throws IOException {
        MessageDigest digest = Primitives.digest("SHA-256");
        digest.update(key);
        try (InputStream in = new DigestInputStream(data.open(), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return digest.digest();
    }

    private byte[] encryptLast(byte[] vector, byte[] data, int count) {
        int padding = BLOCK - count % BLOCK;
        byte[] padded = Arrays.copyOf(data, count + padding);
        Arrays.fill(padded, count, padded.length, (byte) padding);
        return Primitives.aes(Cipher.ENCRYPT_MODE, key, vector, padded, 0, padded.length);
    }
}
