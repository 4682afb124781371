package org.inkfield.verify;

import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Provider;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cert.ocsp.BasicOCSPRespBuilder;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.OCSPRespBuilder;
import org.bouncycastle.cert.ocsp.RespID;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;

/** A key with its certificate and those above it, made by Bouncy Castle alone. */
@SuppressWarnings("JavaUtilDate")
public record Party(KeyPair keys, List<X509Certificate> chain) {
    static final Provider PROVIDER = new BouncyCastleProvider();
    private static final AtomicLong SERIAL = new AtomicLong();

    static final Extension AUTHORITY = extension(Extension.basicConstraints, new BasicConstraints(true));
    public static final Party ROOT = root("Test Root");
    public static final Party ALICE = ROOT.issue("Alice 李");
    static final Party BOB = ROOT.issue("Bob");
    static final Party CLOCK = ROOT.issue("Clock", purpose(KeyPurposeId.id_kp_timeStamping));

    static <T> T call(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns a time so many days from now. */
    static Date day(int days) {
        return Date.from(Instant.now().plus(Duration.ofDays(days)));
    }

    static Extension extension(ASN1ObjectIdentifier id, ASN1Encodable value) {
        return call(() -> Extension.create(id, true, value));
    }

    static Extension purpose(KeyPurposeId purpose) {
        return extension(Extension.extendedKeyUsage, new ExtendedKeyUsage(purpose));
    }

    static KeyPair keys(String algorithm, int bits) {
        return call(() -> {
            var generator = KeyPairGenerator.getInstance(algorithm);
            generator.initialize(bits);
            return generator.generateKeyPair();
        });
    }

    public static Party root(String name) {
        KeyPair keys = keys("EC", 256);
        return new Party(keys, List.of()).issue(name, keys, 1000, AUTHORITY);
    }

    Party issue(String name, Extension... extensions) {
        return issue(name, keys("EC", 256), 1000, extensions);
    }

    Party issue(String name, KeyPair subject, int daysLeft, Extension... extensions) {
        return call(() -> {
            var named = new X500Name("CN=" + name);
            var builder = new JcaX509v3CertificateBuilder(
                    chain.isEmpty() ? named : holder().getSubject(),
                    BigInteger.valueOf(SERIAL.incrementAndGet()),
                    day(-1000),
                    day(daysLeft),
                    named,
                    subject.getPublic());
            for (Extension extension : extensions) {
                builder.addExtension(extension);
            }
            List<X509Certificate> longer = new ArrayList<>(chain);
            longer.add(0, new JcaX509CertificateConverter().getCertificate(builder.build(signer())));
            return new Party(subject, longer);
        });
    }

    public X509Certificate certificate() {
        return chain.get(0);
    }

    X509CertificateHolder holder() {
        return call(() -> new X509CertificateHolder(certificate().getEncoded()));
    }

    private ContentSigner signer() {
        return call(() -> new JcaContentSignerBuilder("SHA256withECDSA")
                .setProvider(PROVIDER)
                .build(keys.getPrivate()));
    }

    /** Returns a list in an issuer's name that is good until a day, and revokes some parties as of another. */
    byte[] list(Party issuer, int until, int since, Party... revoked) {
        var builder = new X509v2CRLBuilder(issuer.holder().getSubject(), day(until - 7)).setNextUpdate(day(until));
        for (Party each : revoked) {
            builder.addCRLEntry(each.certificate().getSerialNumber(), day(since), CRLReason.keyCompromise);
        }
        return call(() -> builder.build(signer()).getEncoded());
    }

    /** Returns an OCSP response about a party that the root issued. */
    byte[] answer(Party about, CertificateStatus status) {
        return call(() -> {
            var digest = new JcaDigestCalculatorProviderBuilder().build().get(CertificateID.HASH_SHA1);
            var id =
                    new CertificateID(digest, ROOT.holder(), about.certificate().getSerialNumber());
            var basic = new BasicOCSPRespBuilder(new RespID(holder().getSubject()))
                    .addResponse(id, status, day(-1), day(1))
                    .build(signer(), new X509CertificateHolder[] {holder()}, day(-1));
            return new OCSPRespBuilder()
                    .build(OCSPRespBuilder.SUCCESSFUL, basic)
                    .getEncoded();
        });
    }

    /** Returns a time stamp over some bytes. */
    byte[] stamp(byte[] content, int day) {
        return call(() -> {
            var generator = new TimeStampTokenGenerator(
                    new JcaSimpleSignerInfoGeneratorBuilder()
                            .build("SHA256withECDSA", keys.getPrivate(), certificate()),
                    new JcaDigestCalculatorProviderBuilder()
                            .build()
                            .get(new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256)),
                    new ASN1ObjectIdentifier("1.2.3"));
            generator.addCertificates(new JcaCertStore(chain));
            var request = new TimeStampRequestGenerator();
            request.setCertReq(true);
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
            return generator
                    .generate(request.generate(TSPAlgorithms.SHA256, digest), BigInteger.ONE, day(day))
                    .getEncoded();
        });
    }
}
