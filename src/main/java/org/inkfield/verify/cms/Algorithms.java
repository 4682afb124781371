package org.inkfield.verify.cms;

import java.security.Provider;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.DSAPublicKey;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.DefaultDigestAlgorithmIdentifierFinder;
import org.bouncycastle.operator.DigestCalculator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.jspecify.annotations.Nullable;

/** Who computes the algorithms, and which of them are no longer safe. ETSI TS 119 312. */
final class Algorithms {
    /** Never registered, so the program around the library keeps its own providers. */
    static final Provider PROVIDER = new BouncyCastleProvider();

    private static final int LEAST_MODULUS = 2048;
    private static final int LEAST_CURVE = 224;
    private static final Map<String, String> WEAK_DIGESTS = Map.of(
            "1.2.840.113549.2.2", "MD2",
            "1.2.840.113549.2.4", "MD4",
            "1.2.840.113549.2.5", "MD5",
            "1.3.14.3.2.26", "SHA-1",
            "1.3.36.3.2.1", "RIPEMD-160",
            "1.3.36.3.2.2", "RIPEMD-128");

    private Algorithms() {}

    /** Prefers the JDK's digests, which use the processor's instructions. */
    static DigestCalculator digest(AlgorithmIdentifier algorithm) throws OperatorCreationException {
        try {
            return new JcaDigestCalculatorProviderBuilder().build().get(algorithm);
        } catch (OperatorCreationException unknownToTheJdk) {
            return new JcaDigestCalculatorProviderBuilder()
                    .setProvider(PROVIDER)
                    .build()
                    .get(algorithm);
        }
    }

    static void noteDigest(@Nullable AlgorithmIdentifier digest, Set<String> weak) {
        String name =
                digest == null ? null : WEAK_DIGESTS.get(digest.getAlgorithm().getId());
        if (name != null) {
            weak.add(name);
        }
    }

    static void noteSignature(AlgorithmIdentifier signature, Set<String> weak) {
        noteDigest(new DefaultDigestAlgorithmIdentifierFinder().find(signature), weak);
    }

    /** Nothing rests on a root's signature of itself. */
    static void noteChain(List<X509Certificate> chain, Set<String> weak) {
        for (X509Certificate certificate : chain) {
            noteKey(certificate.getPublicKey(), weak);
            if (!Certificates.isSelfIssued(certificate)) {
                noteSignature(Certificates.holder(certificate).getSignatureAlgorithm(), weak);
            }
        }
    }

    private static void noteKey(PublicKey key, Set<String> weak) {
        if (key instanceof RSAPublicKey rsa && rsa.getModulus().bitLength() < LEAST_MODULUS) {
            weak.add("RSA-" + rsa.getModulus().bitLength());
        } else if (key instanceof DSAPublicKey dsa && dsa.getY().bitLength() < LEAST_MODULUS * 7 / 8) {
            weak.add(
                    dsa.getParams() == null
                            ? "DSA"
                            : "DSA-" + dsa.getParams().getP().bitLength());
        } else if (key instanceof ECPublicKey ec && ec.getParams().getOrder().bitLength() < LEAST_CURVE) {
            weak.add("ECDSA-" + ec.getParams().getOrder().bitLength());
        }
    }
}
