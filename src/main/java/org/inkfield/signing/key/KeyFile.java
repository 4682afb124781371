package org.inkfield.signing.key;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Provider;
import java.util.List;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads a PKCS#12 file. The JDK is asked first, as it starts faster. Bouncy Castle reads what Java 17 cannot: a
 * password beyond ASCII, and keys that are not encrypted. RFC 7292.
 */
public final class KeyFile {
    private static final String TYPE = "PKCS12";
    private static final int LARGEST = 16 << 20;

    private KeyFile() {}

    public static OpenStore open(Path file, char[] password) {
        Place place = Place.file(file);
        return Refusals.callAt(place, () -> new OpenStore(place, entries(bytes(file), password), null, () -> {}));
    }

    private static byte[] bytes(Path file) {
        try (Source source = Source.of(file)) {
            if (source.length() > LARGEST) {
                throw Refusals.badData(Message.of("key.not-pkcs12"));
            }
            return source.read(0, (int) source.length());
        }
    }

    private static List<OpenStore.Entry> entries(byte[] file, char[] password) {
        List<OpenStore.Entry> entries = read(file, password, null);
        if (entries == null || entries.isEmpty()) {
            List<OpenStore.Entry> more = read(file, password, new BouncyCastleProvider());
            entries = more != null ? more : entries;
        }
        if (entries != null) {
            return entries;
        }
        if (!isPkcs12(file)) {
            throw Refusals.badData(Message.of("key.not-pkcs12"));
        }
        throw new PdfException(
                PdfException.Kind.PASSWORD,
                password.length == 0 ? Message.of("key.password-needed") : Message.of("key.wrong-password"));
    }

    /** Returns null where this provider cannot open the file with this password. */
    private static @Nullable List<OpenStore.Entry> read(byte[] file, char[] password, @Nullable Provider provider) {
        try {
            KeyStore store = provider == null ? KeyStore.getInstance(TYPE) : KeyStore.getInstance(TYPE, provider);
            store.load(new ByteArrayInputStream(file), password);
            return OpenStore.entries(store, label -> {
                PrivateKey key = OpenStore.key(store, label, password);
                return () -> key;
            });
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            return null;
        }
    }

    /** Without a password only the structure is read. */
    private static boolean isPkcs12(byte[] file) {
        try {
            KeyStore.getInstance(TYPE).load(new ByteArrayInputStream(file), null);
            return true;
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            return false;
        }
    }
}
