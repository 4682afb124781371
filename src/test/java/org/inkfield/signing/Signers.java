package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.RSAKeyGenParameterSpec;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.inkfield.Pdf;
import org.inkfield.problem.PdfException;

/** Keys and certificates for tests, under one authority. */
public final class Signers {
    public static final String NAME = "Zoë 李明";
    public static final char[] PASSWORD = "secret".toCharArray();
    public static final KeyPair RSA = pair("RSA", new RSAKeyGenParameterSpec(2048, RSAKeyGenParameterSpec.F4));
    public static final KeyPair EC = curve("secp256r1");
    private static final KeyPair ROOT_KEY = curve("secp256r1");
    private static final X500Name ROOT_NAME = new X500Name("CN=Test authority");
    public static final X509Certificate ROOT = certificate(
            "Test authority", ROOT_KEY, -9, 9, extension(Extension.basicConstraints, new BasicConstraints(true)));
    public static final Identity USUAL = identity(NAME, EC);

    private Signers() {}

    static KeyPair curve(String name) {
        return pair("EC", new ECGenParameterSpec(name));
    }

    static KeyPair pair(String algorithm, AlgorithmParameterSpec size) {
        return unchecked(() -> {
            var generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(size);
            return generator.generateKeyPair();
        });
    }

    static Extension extension(ASN1ObjectIdentifier type, ASN1Encodable value) {
        return unchecked(() -> Extension.create(type, true, value));
    }

    /** It is valid between two days, counted from today. */
    public static X509Certificate certificate(String name, KeyPair key, int from, int to, Extension... extensions) {
        return unchecked(() -> {
            var builder = new JcaX509v3CertificateBuilder(
                    ROOT_NAME,
                    BigInteger.valueOf(Math.abs((long) Objects.hash(name, key.getPublic(), from))),
                    day(from),
                    day(to),
                    new X500Name("CN=" + name),
                    key.getPublic());
            for (Extension extension : extensions) {
                builder.addExtension(extension);
            }
            return new JcaX509CertificateConverter()
                    .getCertificate(
                            builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(ROOT_KEY.getPrivate())));
        });
    }

    private static Date day(int fromToday) {
        return Date.from(Instant.now().plus(fromToday, ChronoUnit.DAYS));
    }

    public static Identity identity(String name, KeyPair key, Extension... extensions) {
        return identity(key, certificate(name, key, -1, 1, extensions));
    }

    public static Identity identity(KeyPair key, X509Certificate certificate) {
        return Identity.of(key.getPrivate(), List.of(certificate, ROOT), null);
    }

    /** Writes a PKCS#12 file whose keys are labelled key1, key2 and so on. */
    public static Path write(Path file, char[] password, Identity... identities) {
        return unchecked(() -> {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Identity identity : identities) {
                store.setKeyEntry(
                        "key" + (store.size() + 1),
                        identity.privateKey(),
                        password,
                        identity.chain().toArray(Certificate[]::new));
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                store.store(out, password);
            }
            return file;
        });
    }

    public static byte[] sign(byte[] file, Signing signing) {
        return sign(file, USUAL, signing);
    }

    public static byte[] sign(byte[] file, Identity identity, Signing signing) {
        try (Pdf pdf = Pdf.open(new ByteArrayInputStream(file))) {
            return sign(pdf, identity, signing);
        }
    }

    public static byte[] sign(Pdf pdf, Identity identity, Signing signing) {
        var out = new ByteArrayOutputStream();
        pdf.sign(identity, signing, out);
        return out.toByteArray();
    }

    /** Returns the code of the refusal that the work must end in. */
    static String refusal(Runnable work) {
        PdfException refusal = catchThrowableOfType(PdfException.class, work::run);
        assertThat(refusal).isNotNull();
        return refusal.code();
    }

    static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }
}
