package org.inkfield.signing.key;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.DERBMPString;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERUTF8String;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.OutputEncryptor;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.PKCS12PfxPduBuilder;
import org.bouncycastle.pkcs.PKCS12SafeBag;
import org.bouncycastle.pkcs.PKCSException;
import org.bouncycastle.pkcs.jcajce.JcaPKCS12SafeBagBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCS12MacCalculatorBuilder;
import org.bouncycastle.pkcs.jcajce.JcePKCSPBEOutputEncryptorBuilder;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;

/** Makes a key and a certificate that vouches for itself, in a new PKCS#12 file that only its owner can read. */
public final class SelfSigned {
    public static final int YEARS = 5;
    private static final int ITERATIONS = 200_000;
    private static final int SERIAL_BITS = 127;

    private SelfSigned() {}

    /** Never replaces a file, which might be someone's only key. The organisation may be empty. */
    public static void create(Path file, String name, String organisation, char[] password) {
        try {
            var generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(new ECGenParameterSpec("secp256r1"));
            KeyPair pair = generator.generateKeyPair();
            write(file, pack(pair, certificate(pair, name, organisation), name, password));
        } catch (FileAlreadyExistsException e) {
            throw new PdfException(PdfException.Kind.IO, Message.of("key.file-exists")).at(Place.file(file));
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(file));
        } catch (GeneralSecurityException | OperatorCreationException | PKCSException e) {
            throw Refusals.unsupported(Message.of("key.failed").with("detail", OpenStore.detail(e)));
        }
    }

    private static X509Certificate certificate(KeyPair pair, String name, String organisation)
            throws IOException, GeneralSecurityException, OperatorCreationException {
        var parts = new X500NameBuilder();
        // Given as text, a name that starts with # would be read as hexadecimal.
        if (!organisation.isEmpty()) {
            parts.addRDN(BCStyle.O, new DERUTF8String(organisation));
        }
        X500Name subject = parts.addRDN(BCStyle.CN, new DERUTF8String(name)).build();
        // A recipient's clock may be a little behind.
        OffsetDateTime start = OffsetDateTime.now(ZoneOffset.UTC).minusHours(1);
        X509CertificateHolder made = new JcaX509v3CertificateBuilder(
                        subject,
                        new BigInteger(SERIAL_BITS, new SecureRandom()).add(BigInteger.ONE),
                        Date.from(start.toInstant()),
                        Date.from(start.plusYears(YEARS).toInstant()),
                        subject,
                        pair.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(
                        Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature | KeyUsage.nonRepudiation))
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate()));
        return new JcaX509CertificateConverter().getCertificate(made);
    }

    /** The store of Java 17 would take no password beyond ASCII. */
    private static byte[] pack(KeyPair pair, X509Certificate certificate, String name, char[] password)
            throws IOException, GeneralSecurityException, OperatorCreationException, PKCSException {
        Provider provider = new BouncyCastleProvider();
        OutputEncryptor cipher = new JcePKCSPBEOutputEncryptorBuilder(NISTObjectIdentifiers.id_aes256_CBC)
                .setPRF(new AlgorithmIdentifier(PKCSObjectIdentifiers.id_hmacWithSHA256, DERNull.INSTANCE))
                .setIterationCount(ITERATIONS)
                .setProvider(provider)
                .build(password);
        var file = new PKCS12PfxPduBuilder();
        for (var bag : List.of(
                new JcaPKCS12SafeBagBuilder(certificate), new JcaPKCS12SafeBagBuilder(pair.getPrivate(), cipher))) {
            bag.addBagAttribute(PKCS12SafeBag.friendlyNameAttribute, new DERBMPString(name));
            bag.addBagAttribute(
                    PKCS12SafeBag.localKeyIdAttribute,
                    new JcaX509ExtensionUtils().createSubjectKeyIdentifier(pair.getPublic()));
            file.addData(bag.build());
        }
        // A password can be guessed against this code as well as against the key.
        var code = new JcePKCS12MacCalculatorBuilder(NISTObjectIdentifiers.id_sha256)
                .setIterationCount(ITERATIONS)
                .setProvider(provider);
        return file.build(code, password).getEncoded(ASN1Encoding.DL);
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(file);
        }
        try {
            AtomicFile.write(file, out -> out.write(bytes));
        } catch (PdfException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }
}
