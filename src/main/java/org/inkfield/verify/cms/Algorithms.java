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
import java.util.stream.Stream;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.DefaultDigestAlgorithmIdentifierFinder;
import org.bouncycastle.operator.DigestCalculator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.jspecify.annotations.Nullable;

/** Who computes the algorithms, and which of them are no longer safe. ETSI TS 119 312. */
public final class Algorithms {
    /** Never registered, so the program around the library keeps its own providers. */
    static final Provider PROVIDER = new BouncyCastleProvider();

    private static final int LEAST_MODULUS = 2048;
    private static final int LEAST_CURVE = 224;
    private static final int UNBROKEN_MODULUS = 1000;
    private static final int UNBROKEN_CURVE = 160;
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

    /** Returns whether a key is on another curve than the three that the JDK computes on, such as a Brainpool one. */
    static boolean hasRareCurve(X509Certificate certificate) {
        AlgorithmIdentifier key =
                Certificates.holder(certificate).getSubjectPublicKeyInfo().getAlgorithm();
        return key.getAlgorithm().equals(X9ObjectIdentifiers.id_ecPublicKey)
                && Stream.of(
                                SECObjectIdentifiers.secp256r1,
                                SECObjectIdentifiers.secp384r1,
                                SECObjectIdentifiers.secp521r1)
                        .noneMatch(curve -> curve.equals(key.getParameters()));
    }

    /** Returns whether a weak algorithm, by the name noted here, is so weak that anybody can forge its signatures. */
    public static boolean isBroken(String name) {
        String[] parts = name.split("-", -1);
        return switch (parts[0]) {
            case "MD2", "MD4", "MD5" -> true;
            case "RSA", "DSA" -> parts.length > 1 && Integer.parseInt(parts[1]) < UNBROKEN_MODULUS;
            case "ECDSA" -> Integer.parseInt(parts[1]) < UNBROKEN_CURVE;
            default -> false;
        };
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
