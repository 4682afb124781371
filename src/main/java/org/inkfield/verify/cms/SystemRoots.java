package org.inkfield.verify.cms;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/** The certificates that this computer trusts, read on first need: the system's list, or else Java's. */
final class SystemRoots {
    private static final List<String> STORES = List.of("Windows-ROOT", "KeychainStore-ROOT");
    private static final List<String> BUNDLES =
            List.of("/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/ca-bundle.pem");

    static final List<X509Certificate> ALL = read();

    private SystemRoots() {}

    private static List<X509Certificate> read() {
        List<X509Certificate> roots = new ArrayList<>();
        STORES.forEach(type -> addStore(type, roots));
        BUNDLES.forEach(file -> addBundle(Path.of(file), roots));
        return roots.isEmpty() ? ofJava() : List.copyOf(roots);
    }

    private static void addStore(String type, List<X509Certificate> roots) {
        try {
            KeyStore store = KeyStore.getInstance(type);
            store.load(null, null);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getCertificate(alias) instanceof X509Certificate root) {
                    roots.add(root);
                }
            }
        } catch (GeneralSecurityException | IOException ofAnotherSystem) {
            // Each system has at most one of these.
        }
    }

    private static void addBundle(Path file, List<X509Certificate> roots) {
        try {
            roots.addAll(Certificates.parse(Files.readAllBytes(file)));
        } catch (IOException ofAnotherSystem) {
            // Each system has at most one of these.
        }
    }

    private static List<X509Certificate> ofJava() {
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init((KeyStore) null);
            for (TrustManager manager : factory.getTrustManagers()) {
                if (manager instanceof X509TrustManager roots) {
                    return List.of(roots.getAcceptedIssuers());
                }
            }
            return List.of();
        } catch (GeneralSecurityException unreadable) {
            return List.of();
        }
    }
}
