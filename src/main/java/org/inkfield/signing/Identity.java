package org.inkfield.signing;

import java.security.PrivateKey;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.signing.key.SubjectNames;
import org.jspecify.annotations.Nullable;

/** A private key with its certificates, as {@link Keys} finds it. Threads may share it. */
public final class Identity {
    private final String label;
    private final List<X509Certificate> chain;
    private final @Nullable Provider provider;
    private final Supplier<PrivateKey> source;
    private @Nullable PrivateKey key;

    Identity(String label, List<X509Certificate> chain, @Nullable Provider provider, Supplier<PrivateKey> source) {
        this.label = label;
        this.chain = List.copyOf(chain);
        this.provider = provider;
        this.source = source;
    }

    /**
     * Returns the identity of a key that a program holds itself.
     *
     * @param key an RSA or EC key
     * @param chain its certificate, and then those of the authorities above it
     * @param provider the one that can sign with the key, or null for the runtime's own
     */
    public static Identity of(PrivateKey key, List<X509Certificate> chain, @Nullable Provider provider) {
        if (chain.isEmpty()) {
            throw Refusals.invalidValue(Message.of("key.no-certificate"));
        }
        return new Identity("", chain, provider, () -> key);
    }

    /** Returns the signer's name: the certificate's common name, or else given name and surname, or the whole subject. */
    public String name() {
        return SubjectNames.of(chain.get(0).getSubjectX500Principal());
    }

    /** Returns what its file, token or store calls the key, or an empty string. */
    public String label() {
        return label;
    }

    /** Returns the key's certificate, and then those of the authorities above it. */
    public List<X509Certificate> chain() {
        return chain;
    }

    /** Returns the key, or a handle to one that never leaves its token. The system may ask its user for permission. */
    public synchronized PrivateKey privateKey() {
        if (key == null) {
            key = source.get();
        }
        return key;
    }

    /** Returns the provider that signs with the key, unless the runtime's own do. */
    public Optional<Provider> provider() {
        return Optional.ofNullable(provider);
    }

    @Override
    public String toString() {
        return name();
    }
}
