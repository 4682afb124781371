package org.inkfield.signing.cms;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Provider;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.CertificateEncodingException;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DEROctetString;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.CMSObjectIdentifiers;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x509.IssuerSerial;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cms.CMSAbsentContent;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.SignerInformationStore;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.save.Seal;
import org.inkfield.signing.Identity;
import org.inkfield.signing.key.OpenStore;
import org.jspecify.annotations.Nullable;

/** A detached CAdES signature over a file's digest. Its time is left to the PDF's /M. ETSI EN 319 142-1, 5.2 and 6.3. */
public final class CadesSeal implements Seal {
    /** For the signature itself and its attributes, apart from the two times that they name the issuer. */
    private static final int OWN_ROOM = 4096;

    private static final int TIMESTAMP_ROOM = 20 << 10;
    /** The longest string of PDF/A-2. */
    private static final int USUAL_LIMIT = 32_767;

    private final Identity identity;
    private final X509Certificate certificate;
    private final DigestMethod method;
    private final @Nullable TimestampServer timestamps;

    public CadesSeal(Identity identity, DigestMethod method, @Nullable TimestampServer timestamps) {
        this.identity = identity;
        this.certificate = identity.chain().get(0);
        this.method = method;
        this.timestamps = timestamps;
    }

    @Override
    public int room() {
        int room = OWN_ROOM + 2 * certificate.getIssuerX500Principal().getEncoded().length;
        try {
            for (X509Certificate each : identity.chain()) {
                room += each.getEncoded().length;
            }
        } catch (CertificateEncodingException e) {
            throw failed(e);
        }
        return timestamps == null
                ? room
                : Math.max(room + TIMESTAMP_ROOM / 2, Math.min(room + TIMESTAMP_ROOM, USUAL_LIMIT));
    }

    @Override
    public MessageDigest newDigest() {
        return method.start();
    }

    @Override
    public byte[] value(byte[] digest) {
        try {
            CMSSignedData data = sign(digest);
            if (timestamps != null) {
                SignerInformation signer = signerOf(data);
                ContentInfo token = timestamps.stamp(signer.getSignature());
                var unsigned =
                        new AttributeTable(attribute(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken, token));
                data = CMSSignedData.replaceSigners(
                        data,
                        new SignerInformationStore(SignerInformation.replaceUnsignedAttributes(signer, unsigned)));
            }
            return data.getEncoded(ASN1Encoding.DER);
        } catch (IOException
                | GeneralSecurityException
                | CMSException
                | OperatorCreationException
                | RuntimeOperatorException
                | ProviderException e) {
            throw failed(e);
        }
    }

    /** Checks its own work, since nothing else shows that a key on a token belongs to its certificate. */
    private CMSSignedData sign(byte[] digest)
            throws IOException, GeneralSecurityException, CMSException, OperatorCreationException {
        boolean isElliptic = certificate.getPublicKey() instanceof ECPublicKey;
        PrivateKey key = identity.privateKey();
        if (!key.getAlgorithm().startsWith(isElliptic ? "EC" : "RSA")) {
            throw mismatch();
        }
        String algorithm = method + (isElliptic ? "withECDSA" : "withRSA");
        Provider software = softwareFor(certificate.getPublicKey());
        Provider provider = identity.provider().orElse(software);
        var builder = new JcaContentSignerBuilder(algorithm);
        AttributeTable attributes = attributes(digest);
        var generator = new CMSSignedDataGenerator();
        generator.addSignerInfoGenerator(
                new JcaSignerInfoGeneratorBuilder(new JcaDigestCalculatorProviderBuilder().build())
                        .setSignedAttributeGenerator(ofAbsentContent -> attributes)
                        .build((provider == null ? builder : builder.setProvider(provider)).build(key), certificate));
        generator.addCertificates(new JcaCertStore(identity.chain()));
        CMSSignedData data = generator.generate(new CMSAbsentContent(), false);

        Signature check =
                software == null ? Signature.getInstance(algorithm) : Signature.getInstance(algorithm, software);
        check.initVerify(certificate.getPublicKey());
        check.update(signerOf(data).getEncodedSignedAttributes());
        try {
            if (check.verify(signerOf(data).getSignature())) {
                return data;
            }
            throw mismatch();
        } catch (SignatureException ofAnotherLength) {
            throw mismatch();
        }
    }

    /** The JDK computes on NIST's three curves alone, while many European certificates use Brainpool's. */
    private static @Nullable Provider softwareFor(PublicKey key) {
        Object curve = SubjectPublicKeyInfo.getInstance(key.getEncoded())
                .getAlgorithm()
                .getParameters();
        boolean isKnown = !(key instanceof ECPublicKey)
                || List.of("1.2.840.10045.3.1.7", "1.3.132.0.34", "1.3.132.0.35")
                        .contains(String.valueOf(curve));
        return isKnown ? null : OtherCurves.PROVIDER;
    }

    private AttributeTable attributes(byte[] digest) throws CertificateEncodingException {
        var holder = new JcaX509CertificateHolder(certificate);
        var id = new ESSCertIDv2(
                DigestMethod.SHA256.start().digest(certificate.getEncoded()),
                new IssuerSerial(holder.getIssuer(), holder.getSerialNumber()));
        var attributes = new ASN1EncodableVector();
        attributes.add(attribute(CMSAttributes.contentType, CMSObjectIdentifiers.data));
        attributes.add(attribute(CMSAttributes.messageDigest, new DEROctetString(digest)));
        attributes.add(attribute(PKCSObjectIdentifiers.id_aa_signingCertificateV2, new SigningCertificateV2(id)));
        return new AttributeTable(attributes);
    }

    private static Attribute attribute(ASN1ObjectIdentifier type, ASN1Encodable value) {
        return new Attribute(type, new DERSet(value));
    }

    private static SignerInformation signerOf(CMSSignedData data) {
        return data.getSignerInfos().iterator().next();
    }

    private PdfException mismatch() {
        return Refusals.invalidValue(Message.of("key.mismatch").with("name", identity.name()));
    }

    private static PdfException failed(Exception e) {
        return new PdfException(PdfException.Kind.IO, Message.of("key.failed").with("detail", OpenStore.detail(e)), e);
    }

    /** Made on first need, which takes long, and never registered. */
    private static final class OtherCurves {
        static final Provider PROVIDER = new BouncyCastleProvider();
    }
}
