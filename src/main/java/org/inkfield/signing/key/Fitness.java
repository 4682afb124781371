package org.inkfield.signing.key;

import java.security.PublicKey;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/** Judges whether a certificate lets its key sign a document. RFC 5280, 4.1.2.5, 4.2.1.3 and 4.2.1.12. */
public final class Fitness {
    private static final int LEAST_RSA_BITS = 2048;
    private static final int LEAST_CURVE_BITS = 256;
    private static final String SERVER = "1.3.6.1.5.5.7.3.1";
    private static final String CLIENT = "1.3.6.1.5.5.7.3.2";
    /** Web servers, IPsec, time stamps, OCSP and Windows' encrypted files. Any other purpose may mean documents. */
    private static final Set<String> OTHER_PURPOSES = Set.of(
            SERVER,
            "1.3.6.1.5.5.7.3.5",
            "1.3.6.1.5.5.7.3.6",
            "1.3.6.1.5.5.7.3.7",
            "1.3.6.1.5.5.7.3.8",
            "1.3.6.1.5.5.7.3.9",
            "1.3.6.1.5.5.7.3.17",
            "1.3.6.1.4.1.311.10.3.4");

    private Fitness() {}

    /** Returns what keeps a certificate from signing at a time, or null. */
    public static @Nullable Message fault(X509Certificate certificate, Instant time) {
        String name = SubjectNames.of(certificate.getSubjectX500Principal());
        Instant start = certificate.getNotBefore().toInstant();
        Instant end = certificate.getNotAfter().toInstant();
        if (time.isAfter(end)) {
            return Message.of("key.expired").with("name", name).with("date", end);
        }
        if (time.isBefore(start)) {
            return Message.of("key.not-yet-valid").with("name", name).with("date", start);
        }
        if (!isForSigning(certificate)) {
            return Message.of("key.not-for-signing").with("name", name);
        }
        PublicKey key = certificate.getPublicKey();
        boolean isRsa = key.getAlgorithm().equals("RSA");
        if (!isRsa && !(key instanceof ECPublicKey)) {
            return Message.of("key.algorithm").with("name", name).with("algorithm", key.getAlgorithm());
        }
        int least = isRsa ? LEAST_RSA_BITS : LEAST_CURVE_BITS;
        return bits(key) < least
                ? Message.of("key.too-short")
                        .with("name", name)
                        .with("bits", bits(key))
                        .with("least", least)
                : null;
    }

    /** Returns the size of an RSA key's modulus or of an EC key's curve, and 0 for other keys. */
    public static int bits(PublicKey key) {
        if (key instanceof ECPublicKey elliptic) {
            return elliptic.getParams().getCurve().getField().getFieldSize();
        }
        return key instanceof RSAPublicKey rsa ? rsa.getModulus().bitLength() : 0;
    }

    private static boolean isForSigning(X509Certificate certificate) {
        boolean[] usage = certificate.getKeyUsage();
        try {
            List<String> purposes = certificate.getExtendedKeyUsage();
            return (usage == null || usage[0] || usage[1]) && (purposes == null || mayMeanDocuments(purposes));
        } catch (CertificateParsingException e) {
            return false;
        }
    }

    /** A web server's certificate often lets it log in elsewhere too, which does not make it a person's. */
    private static boolean mayMeanDocuments(List<String> purposes) {
        boolean isServers = purposes.contains(SERVER);
        return purposes.stream()
                .anyMatch(purpose -> !OTHER_PURPOSES.contains(purpose) && !(isServers && purpose.equals(CLIENT)));
    }
}
