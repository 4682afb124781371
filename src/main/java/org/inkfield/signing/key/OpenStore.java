package org.inkfield.signing.key;

import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a file, a token or the system gave up.
 *
 * @param provider the one that signs with them, or null for the runtime's own
 * @param release ends the session with a token
 */
public record OpenStore(
        Place place, List<Entry> entries, @Nullable Provider provider, Runnable release) {
    /** A key with its certificates. It is fetched only when it is wanted, since the system may ask for leave. */
    public record Entry(String label, List<X509Certificate> chain, Supplier<PrivateKey> key) {}

    /** Returns the entries that have both a key and a certificate, by their labels. */
    static List<Entry> entries(KeyStore store, Function<String, Supplier<PrivateKey>> keys) throws KeyStoreException {
        List<Entry> entries = new ArrayList<>();
        for (String label : Collections.list(store.aliases())) {
            Certificate[] chain = store.isKeyEntry(label) ? store.getCertificateChain(label) : null;
            if (chain != null && chain.length > 0) {
                entries.add(new Entry(
                        label,
                        Arrays.stream(chain).map(X509Certificate.class::cast).toList(),
                        keys.apply(label)));
            }
        }
        entries.sort(Comparator.comparing(Entry::label));
        return entries;
    }

    static PrivateKey key(KeyStore store, String label, char @Nullable [] password) {
        try {
            if (store.getKey(label, password) instanceof PrivateKey key) {
                return key;
            }
            throw Refusals.badData(Message.of("key.none"));
        } catch (GeneralSecurityException | ProviderException e) {
            throw new PdfException(
                    PdfException.Kind.PASSWORD,
                    Message.of("key.withheld").with("label", label).with("detail", detail(e)));
        }
    }

    /** Returns the innermost cause's words, where a token's error code is. */
    public static String detail(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause != null
                ? detail(cause)
                : Objects.toString(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
