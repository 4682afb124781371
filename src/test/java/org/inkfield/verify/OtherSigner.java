package org.inkfield.verify;

import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.util.Calendar;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.DERSet;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.X509CRLHolder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSAttributeTableGenerator;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.jspecify.annotations.Nullable;

/** Signs with PDFBox and Bouncy Castle, so that nothing of Inkfield's has a part in what is verified. */
public final class OtherSigner {
    private static final BouncyCastleProvider PROVIDER = new BouncyCastleProvider();

    private final Party party;
    private final PDSignature signature = new PDSignature();
    private final COSArray references = new COSArray();
    private final ASN1EncodableVector attributes = new ASN1EncodableVector();
    private final CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
    private String algorithm = "SHA256withECDSA";
    private boolean certifies;
    private boolean isDirect;
    private int day;
    private @Nullable UnaryOperator<byte[]> stamper;
    private Consumer<PDDocument> preparation = document -> {};

    public OtherSigner(Party party) {
        this.party = party;
        signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
        signature.setSubFilter(PDSignature.SUBFILTER_ADBE_PKCS7_DETACHED);
    }

    OtherSigner kind(String subFilter) {
        signature.setSubFilter(COSName.getPDFName(subFilter));
        return this;
    }

    OtherSigner algorithm(String name) {
        algorithm = name;
        return this;
    }

    /** Signs the bytes themselves, without attributes. */
    OtherSigner direct() {
        isDirect = true;
        return this;
    }

    /** Claims to sign so many days from now. */
    OtherSigner on(int days) {
        day = days;
        return this;
    }

    OtherSigner stampedBy(UnaryOperator<byte[]> service) {
        stamper = service;
        return this;
    }

    OtherSigner attribute(String id, ASN1Encodable value) {
        attributes.add(new Attribute(new ASN1ObjectIdentifier(id), new DERSet(value)));
        return this;
    }

    OtherSigner list(byte[] list) {
        generator.addCRL(Party.call(() -> new X509CRLHolder(list)));
        return this;
    }

    OtherSigner into(String field) {
        preparation = document -> {
            COSDictionary entries = document.getDocumentCatalog()
                    .getAcroForm(null)
                    .getField(field)
                    .getCOSObject();
            entries.setItem(COSName.V, signature);
            entries.setNeedToBeUpdated(true);
        };
        return this;
    }

    OtherSigner certifying(int level) {
        certifies = true;
        transform("DocMDP").setInt(COSName.P, level);
        return this;
    }

    OtherSigner locking(String action, String... fields) {
        COSDictionary parameters = transform("FieldMDP");
        parameters.setName("Action", action);
        parameters.setItem(COSName.FIELDS, COSArray.ofCOSStrings(List.of(fields)));
        return this;
    }

    private COSDictionary transform(String method) {
        var parameters = new COSDictionary();
        var reference = new COSDictionary();
        reference.setName("TransformMethod", method);
        reference.setItem("TransformParams", parameters);
        references.add(reference);
        signature.getCOSObject().setItem("Reference", references);
        return parameters;
    }

    public byte[] sign(byte[] pdf) {
        return sign(pdf, "");
    }

    @SuppressWarnings("JavaUtilDate")
    byte[] sign(byte[] pdf, String password) {
        return Party.call(() -> {
            try (PDDocument document = Loader.loadPDF(pdf, password);
                    var options = new SignatureOptions()) {
                Calendar date = Calendar.getInstance();
                date.setTime(Party.day(day));
                signature.setSignDate(date);
                preparation.accept(document);
                if (certifies) {
                    var permissions = new COSDictionary();
                    permissions.setItem("DocMDP", signature);
                    document.getDocumentCatalog().getCOSObject().setItem(COSName.PERMS, permissions);
                }
                options.setPreferredSignatureSize(4000);
                document.addSignature(signature, content -> value(content.readAllBytes()), options);
                var out = new ByteArrayOutputStream();
                document.saveIncremental(out);
                return out.toByteArray();
            }
        });
    }

    /** Returns a signature's value in BER, with lengths left open as Acrobat writes it. */
    byte[] value(byte[] content) {
        if (signature.getSubFilter().equals("ETSI.RFC3161")) {
            return party.stamp(content, day);
        }
        return Party.call(() -> {
            var signer = new JcaSimpleSignerInfoGeneratorBuilder()
                    .setProvider(PROVIDER)
                    .setDirectSignature(isDirect);
            signer.setSignedAttributeGenerator(new AttributeTable(attributes));
            UnaryOperator<byte[]> service = stamper;
            if (service != null) {
                signer.setUnsignedAttributeGenerator(parameters -> Party.call(() -> {
                    byte[] token = service.apply((byte[]) parameters.get(CMSAttributeTableGenerator.SIGNATURE));
                    return new AttributeTable(new Attribute(
                            PKCSObjectIdentifiers.id_aa_signatureTimeStampToken,
                            new DERSet(ASN1Primitive.fromByteArray(token))));
                }));
            }
            generator.addSignerInfoGenerator(
                    signer.build(algorithm, party.keys().getPrivate(), party.certificate()));
            generator.addCertificates(new JcaCertStore(party.chain()));
            boolean holdsDigest = signature.getSubFilter().equals("adbe.pkcs7.sha1");
            byte[] signed = holdsDigest ? MessageDigest.getInstance("SHA-1").digest(content) : content;
            return generator
                    .generate(new CMSProcessableByteArray(signed), holdsDigest)
                    .getEncoded();
        });
    }
}
