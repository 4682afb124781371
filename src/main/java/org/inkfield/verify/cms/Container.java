package org.inkfield.verify.cms;

import java.io.IOException;
import java.io.OutputStream;
import java.security.cert.X509Certificate;
import java.text.ParseException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.cms.Time;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificate;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.oiw.OIWObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.tsp.MessageImprint;
import org.bouncycastle.asn1.tsp.TSTInfo;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessable;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignerDigestMismatchException;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSignerInfoVerifierBuilder;
import org.bouncycastle.operator.DigestCalculator;
import org.bouncycastle.operator.OperatorCreationException;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/** A signature's value or a time stamp, checked against the bytes that it signs. RFC 5652, RFC 5035 and RFC 3161. */
public final class Container {
    /** How the bytes are bound to the signature. ISO 32000-2, 12.8.3.3 and 12.8.5. */
    public enum Form {
        DETACHED,
        /** It holds their SHA-1 digest, and signs that. */
        SHA1,
        TIME_STAMP
    }

    /** Bytes that may be too many to keep. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final AlgorithmIdentifier SHA1 = new AlgorithmIdentifier(OIWObjectIdentifiers.idSHA1);

    private final Set<String> weak;
    private @Nullable Message fault;
    private @Nullable X509Certificate certificate;
    private @Nullable Instant time;
    private final List<Container> stamps = new ArrayList<>();

    private Container(Set<String> weak) {
        this.weak = weak;
    }

    /** Checks a value in BER, which padding may follow. It adds what it holds to the evidence, and notes weak digests. */
    public static Container check(byte[] value, Form form, Content content, Evidence evidence, Set<String> weak) {
        var container = new Container(weak);
        try (var in = new ASN1InputStream(value)) {
            container.fault = container.check(ContentInfo.getInstance(in.readObject()), form, content, evidence);
        } catch (PdfException e) {
            throw e;
        } catch (CMSSignerDigestMismatchException e) {
            container.fault = Message.of("verify.altered");
        } catch (IOException | CMSException | OperatorCreationException | ParseException | RuntimeException e) {
            container.fault = Message.of("verify.unreadable-value");
        }
        return container;
    }

    /** Returns why it does not hold, or null. */
    public @Nullable Message fault() {
        return fault;
    }

    public @Nullable X509Certificate certificate() {
        return certificate;
    }

    /** Returns the time that it states. */
    public @Nullable Instant time() {
        return time;
    }

    /** Returns the time stamps over its signature. */
    public List<Container> stamps() {
        return stamps;
    }

    /** Notes the weak keys and digests in a chain of certificates. */
    public void noteWeakness(List<X509Certificate> chain) {
        Algorithms.noteChain(chain, weak);
    }

    @SuppressWarnings("JavaUtilDate")
    private @Nullable Message check(ContentInfo info, Form form, Content content, Evidence evidence)
            throws IOException, CMSException, OperatorCreationException, ParseException {
        var data = form == Form.DETACHED ? new CMSSignedData(processable(content), info) : new CMSSignedData(info);
        if (data.getSignerInfos().size() != 1) {
            return Message.of("verify.unreadable-value");
        }
        SignerInformation signer = data.getSignerInfos().iterator().next();
        AttributeTable signed = signer.getSignedAttributes();
        evidence.add(SignedData.getInstance(info.getContent()), signed);
        Algorithms.noteDigest(signer.getDigestAlgorithmID(), weak);
        Algorithms.noteSignature(signer.toASN1Structure().getDigestEncryptionAlgorithm(), weak);
        ASN1Encodable claimed = first(signed, CMSAttributes.signingTime);
        time = claimed == null ? null : Time.getInstance(claimed).getDate().toInstant();
        Message unknown = findCertificate(signer, evidence);
        if (unknown != null || certificate == null) {
            return unknown;
        }
        if (form == Form.SHA1 && !isDigest(held(data), SHA1, content)) {
            return Message.of("verify.altered");
        }
        if (form == Form.TIME_STAMP) {
            if (!PKCSObjectIdentifiers.id_ct_TSTInfo.getId().equals(data.getSignedContentTypeOID())) {
                return Message.of("verify.unreadable-value");
            }
            TSTInfo stamp = TSTInfo.getInstance(held(data));
            MessageImprint imprint = stamp.getMessageImprint();
            time = stamp.getGenTime().getDate().toInstant();
            if (!isDigest(imprint.getHashedMessage(), imprint.getHashAlgorithm(), content)) {
                return Message.of("verify.altered");
            }
        }
        // With the key alone, the library does not judge the certificate by the signer's clock.
        if (!signer.verify(new JcaSignerInfoVerifierBuilder(Algorithms::digest)
                .setProvider(Algorithms.PROVIDER)
                .build(certificate.getPublicKey()))) {
            return signed == null ? Message.of("verify.altered") : Message.of("verify.wrong-signature");
        }
        if (form != Form.TIME_STAMP) {
            readStamps(signer, evidence);
        }
        return null;
    }

    private static byte[] held(CMSSignedData data) throws CMSException {
        if (data.getSignedContent() != null && data.getSignedContent().getContent() instanceof byte[] bytes) {
            return bytes;
        }
        throw new CMSException("no content");
    }

    /** The signer's identifier is not signed, but a signed attribute may name the certificate by its digest. */
    private @Nullable Message findCertificate(SignerInformation signer, Evidence evidence)
            throws IOException, OperatorCreationException {
        List<ESSCertIDv2> named = new ArrayList<>();
        ASN1Encodable first = first(signer.getSignedAttributes(), PKCSObjectIdentifiers.id_aa_signingCertificate);
        ASN1Encodable second = first(signer.getSignedAttributes(), PKCSObjectIdentifiers.id_aa_signingCertificateV2);
        if (first != null) {
            named.add(ESSCertIDv2.from(SigningCertificate.getInstance(first).getCerts()[0]));
        }
        if (second != null) {
            named.add(SigningCertificateV2.getInstance(second).getCerts()[0]);
        }
        Message problem = Message.of("verify.certificate-missing");
        for (X509Certificate candidate : evidence.certificates) {
            var holder = Certificates.holder(candidate);
            if (signer.getSID().match(holder)) {
                boolean isNamed = true;
                for (ESSCertIDv2 id : named) {
                    isNamed &= Arrays.equals(
                            id.getCertHash(), digest(id.getHashAlgorithm(), out -> out.write(holder.getEncoded())));
                }
                if (isNamed) {
                    certificate = candidate;
                    return null;
                }
                problem = Message.of("verify.certificate-swapped");
            }
        }
        return problem;
    }

    private void readStamps(SignerInformation signer, Evidence evidence) throws IOException {
        AttributeTable unsigned = signer.getUnsignedAttributes();
        Attribute attribute =
                unsigned == null ? null : unsigned.get(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken);
        for (ASN1Encodable token : attribute == null ? new ASN1Encodable[0] : attribute.getAttributeValues()) {
            byte[] value = token.toASN1Primitive().getEncoded();
            stamps.add(check(value, Form.TIME_STAMP, out -> out.write(signer.getSignature()), evidence, weak));
        }
    }

    private static @Nullable ASN1Encodable first(@Nullable AttributeTable table, ASN1ObjectIdentifier type) {
        Attribute attribute = table == null ? null : table.get(type);
        return attribute == null ? null : attribute.getAttrValues().getObjectAt(0);
    }

    private boolean isDigest(byte[] expected, AlgorithmIdentifier algorithm, Content content)
            throws IOException, OperatorCreationException {
        Algorithms.noteDigest(algorithm, weak);
        return Arrays.equals(expected, digest(algorithm, content));
    }

    private static byte[] digest(AlgorithmIdentifier algorithm, Content content)
            throws IOException, OperatorCreationException {
        DigestCalculator calculator = Algorithms.digest(algorithm);
        content.writeTo(calculator.getOutputStream());
        return calculator.getDigest();
    }

    private static CMSProcessable processable(Content content) {
        return new CMSProcessable() {
            @Override
            public void write(OutputStream out) throws IOException {
                content.writeTo(out);
            }

            @Override
            public Object getContent() {
                return content;
            }
        };
    }
}
