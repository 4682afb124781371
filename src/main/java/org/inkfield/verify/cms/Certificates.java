package org.inkfield.verify.cms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateEncodingException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import org.bouncycastle.cert.X509CertificateHolder;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.signing.key.SubjectNames;

/** Reads certificates, and what is in them. RFC 5280, 4. */
public final class Certificates {
    private static final int LARGEST_FILE = 16 << 20;

    private Certificates() {}

    /** Reads a file of one or more certificates in PEM, DER or PKCS #7, or refuses it. */
    public static List<X509Certificate> read(Path file) {
        List<X509Certificate> found;
        try (Source source = Source.of(file)) {
            found = parse(source.read(0, (int) Math.min(source.length(), LARGEST_FILE)));
        }
        if (found.isEmpty()) {
            throw Refusals.badData(Message.of("verify.no-certificate")).at(Place.file(file.toString()));
        }
        return found;
    }

    /** Returns none for bytes that are something else. */
    static List<X509Certificate> parse(byte[] bytes) {
        try {
            return CertificateFactory.getInstance("X.509")
                    .generateCertificates(new ByteArrayInputStream(bytes))
                    .stream()
                    .map(X509Certificate.class::cast)
                    .toList();
        } catch (CertificateException | RuntimeException malformed) {
            return List.of();
        }
    }

    /** Returns the subject's name, as a signature's box shows it. */
    public static String name(X509Certificate certificate) {
        return SubjectNames.of(certificate.getSubjectX500Principal());
    }

    static String issuerName(X509Certificate certificate) {
        return SubjectNames.of(certificate.getIssuerX500Principal());
    }

    static X509CertificateHolder holder(X509Certificate certificate) {
        try {
            return new X509CertificateHolder(certificate.getEncoded());
        } catch (IOException | CertificateEncodingException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static boolean isSelfIssued(X509Certificate certificate) {
        return certificate.getSubjectX500Principal().equals(certificate.getIssuerX500Principal());
    }

    static boolean isIssuedBy(X509Certificate certificate, X509Certificate issuer) {
        if (!certificate.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())) {
            return false;
        }
        try {
            certificate.verify(issuer.getPublicKey(), Algorithms.PROVIDER);
            return true;
        } catch (GeneralSecurityException notThisKey) {
            return false;
        }
    }

    /** Returns whether the key may be used for something, as it may where no usage is stated. RFC 5280, 4.2.1.3. */
    static boolean mayUseKey(X509Certificate certificate, int usage) {
        boolean[] usages = certificate.getKeyUsage();
        return usages == null || (usage < usages.length && usages[usage]);
    }

    /** Returns the extended key usages, of which a malformed extension gives one that fits nothing. */
    static List<String> purposes(X509Certificate certificate) {
        try {
            List<String> purposes = certificate.getExtendedKeyUsage();
            return purposes == null ? List.of() : purposes;
        } catch (CertificateException malformed) {
            return List.of("");
        }
    }
}
