package org.inkfield.signing.key;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.ProviderException;
import java.util.List;
import java.util.UUID;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** The user's personal certificates on Windows, and the keychain on macOS. The system itself asks for any PIN. */
public final class SystemKeys {
    private static final String WINDOWS = "Windows-MY";
    private static final String MACOS = "KeychainStore";

    private SystemKeys() {}

    public static boolean exist() {
        String system = System.getProperty("os.name");
        return system.startsWith("Windows") || system.startsWith("Mac");
    }

    public static OpenStore open() {
        if (!exist()) {
            throw Refusals.unsupported(Message.of("key.no-system-store"));
        }
        boolean isWindows = System.getProperty("os.name").startsWith("Windows");
        try {
            KeyStore store = KeyStore.getInstance(isWindows ? WINDOWS : MACOS);
            store.load(null, null);
            // The keychain wraps a key for its way into the JDK, with any password but an empty one.
            char[] wrapping = isWindows ? null : UUID.randomUUID().toString().toCharArray();
            List<OpenStore.Entry> entries =
                    OpenStore.entries(store, label -> () -> OpenStore.key(store, label, wrapping));
            return new OpenStore(Place.NONE, entries, isWindows ? store.getProvider() : null, () -> {});
        } catch (IOException | GeneralSecurityException | ProviderException e) {
            throw new PdfException(
                    PdfException.Kind.IO, Message.of("key.failed").with("detail", OpenStore.detail(e)));
        }
    }
}
