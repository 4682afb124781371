package org.inkfield.verify.cms;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.LinkedHashSet;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.ASN1Sequence;
import org.bouncycastle.asn1.ASN1Set;
import org.bouncycastle.asn1.ASN1TaggedObject;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.SignedData;
import org.bouncycastle.asn1.ocsp.BasicOCSPResponse;
import org.bouncycastle.asn1.ocsp.OCSPResponse;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * The certificates, revocation lists and OCSP responses that a file holds. None is believed for being here, so what
 * cannot be read is left out. ISO 32000-2, 12.8.3.3.2 and 12.8.4.3; RFC 5940.
 */
public final class Evidence {
    private static final ASN1ObjectIdentifier ADOBE_ARCHIVAL = new ASN1ObjectIdentifier("1.2.840.113583.1.1.8");

    final Set<X509Certificate> certificates = new LinkedHashSet<>();
    final Set<X509CRL> lists = new LinkedHashSet<>();
    final Set<BasicOCSPResp> responses = new LinkedHashSet<>();

    /** Takes what a catalog's document security store holds. */
    public void addStore(Resolver resolver, Dictionary catalog) {
        Dictionary store = resolver.dictionary(catalog.get("DSS"));
        addStreams(resolver, store.get("Certs"), store.get("CRLs"), store.get("OCSPs"));
        Dictionary bySignature = resolver.dictionary(store.get("VRI"));
        for (String key : bySignature.keys()) {
            Dictionary entry = resolver.dictionary(bySignature.get(key));
            addStreams(resolver, entry.get("Cert"), entry.get("CRL"), entry.get("OCSP"));
        }
    }

    private void addStreams(Resolver resolver, Value certs, Value crls, Value ocsps) {
        resolver.array(certs).forEach(item -> certificates.addAll(Certificates.parse(bytes(resolver, item))));
        resolver.array(crls).forEach(item -> addList(bytes(resolver, item)));
        resolver.array(ocsps).forEach(item -> addResponse(bytes(resolver, item)));
    }

    private static byte[] bytes(Resolver resolver, Value item) {
        Stream stream = resolver.stream(item);
        try {
            return stream == null ? new byte[0] : resolver.bytes(stream);
        } catch (PdfException unreadable) {
            return new byte[0];
        }
    }

    /** Takes what a CMS structure holds, in its own sets and in Adobe's attribute. */
    void add(SignedData data, @Nullable AttributeTable signed) throws IOException {
        for (ASN1Encodable certificate : items(data.getCertificates())) {
            certificates.addAll(Certificates.parse(encoded(certificate)));
        }
        for (ASN1Encodable choice : items(data.getCRLs())) {
            if (choice instanceof ASN1TaggedObject other) {
                addResponse(encoded(ASN1Sequence.getInstance(other, false).getObjectAt(1)));
            } else {
                addList(encoded(choice));
            }
        }
        Attribute archival = signed == null ? null : signed.get(ADOBE_ARCHIVAL);
        if (archival != null && archival.getAttrValues().getObjectAt(0) instanceof ASN1Sequence kinds) {
            for (ASN1Encodable kind : kinds) {
                if (kind instanceof ASN1TaggedObject tagged && tagged.getBaseObject() instanceof ASN1Sequence all) {
                    for (ASN1Encodable item : all) {
                        if (tagged.getTagNo() == 0) {
                            addList(encoded(item));
                        } else {
                            addResponse(encoded(item));
                        }
                    }
                }
            }
        }
    }

    private static ASN1Encodable[] items(@Nullable ASN1Set set) {
        return set == null ? new ASN1Encodable[0] : set.toArray();
    }

    private static byte[] encoded(ASN1Encodable item) throws IOException {
        return item.toASN1Primitive().getEncoded("DL");
    }

    private void addList(byte[] bytes) {
        try {
            lists.add((X509CRL) CertificateFactory.getInstance("X.509").generateCRL(new ByteArrayInputStream(bytes)));
        } catch (GeneralSecurityException | RuntimeException malformed) {
            // Its certificates stay unchecked.
        }
    }

    /** Takes a response with or without its envelope. */
    private void addResponse(byte[] bytes) {
        try {
            ASN1Sequence parsed = ASN1Sequence.getInstance(ASN1Primitive.fromByteArray(bytes));
            Object basic = parsed.getObjectAt(0) instanceof ASN1Sequence
                    ? parsed
                    : OCSPResponse.getInstance(parsed)
                            .getResponseBytes()
                            .getResponse()
                            .getOctets();
            BasicOCSPResponse response = BasicOCSPResponse.getInstance(basic);
            responses.add(new BasicOCSPResp(response));
            if (response.getCerts() != null) {
                for (ASN1Encodable certificate : response.getCerts()) {
                    certificates.addAll(Certificates.parse(encoded(certificate)));
                }
            }
        } catch (IOException | RuntimeException malformed) {
            // Its certificate stays unchecked.
        }
    }
}
