package org.inkfield.signing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.operator.OperatorCreationException;

/** A signature as PDFBox reads it, which Bouncy Castle has found intact. */
public record Signed(PDSignature entries, CMSSignedData data) {
    public static List<Signed> in(byte[] file) {
        return in(file, "");
    }

    /** Returns the signatures in the order of signing. The last must cover the whole file. */
    public static List<Signed> in(byte[] file, String password) {
        return Signers.unchecked(() -> {
            List<Signed> found = new ArrayList<>();
            try (PDDocument document = Loader.loadPDF(file, password)) {
                for (PDSignature entries : document.getSignatureDictionaries()) {
                    int[] range = entries.getByteRange();
                    assertThat(new String(file, range[1], range[2] - range[1], StandardCharsets.US_ASCII))
                            .matches("<[0-9a-f]+>");
                    var signed = new Signed(
                            entries,
                            new CMSSignedData(
                                    new CMSProcessableByteArray(entries.getSignedContent(file)),
                                    new ByteArrayInputStream(entries.getContents(file))));
                    assertThat(signed.isIntact()).isTrue();
                    found.add(signed);
                }
            }
            found.sort(Comparator.comparing(Signed::end));
            assertThat(found.get(found.size() - 1).end()).isEqualTo(file.length);
            return found;
        });
    }

    private int end() {
        return entries.getByteRange()[2] + entries.getByteRange()[3];
    }

    private boolean isIntact() throws GeneralSecurityException, CMSException, OperatorCreationException {
        X509CertificateHolder own = data.getCertificates().getMatches(null).stream()
                .filter(signer().getSID()::match)
                .findFirst()
                .orElseThrow();
        return signer().verify(new JcaSimpleSignerInfoVerifierBuilder()
                .setProvider(Independent.PROVIDER)
                .build(own));
    }

    public SignerInformation signer() {
        return data.getSignerInfos().iterator().next();
    }

    /** Returns the parameters of a transform, such as DocMDP. */
    public COSDictionary transform(String method) {
        for (COSBase item : entries.getCOSObject().getCOSArray(COSName.getPDFName("Reference"))) {
            if (item instanceof COSDictionary reference
                    && method.equals(reference.getNameAsString("TransformMethod"))) {
                return reference.getCOSDictionary(COSName.getPDFName("TransformParams"));
            }
        }
        throw new AssertionError("No " + method);
    }

    private static final class Independent {
        static final Provider PROVIDER = new BouncyCastleProvider();
    }
}
