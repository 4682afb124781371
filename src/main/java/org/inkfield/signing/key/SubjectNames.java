package org.inkfield.signing.key;

import java.util.ArrayList;
import java.util.List;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.x500.AttributeTypeAndValue;
import org.bouncycastle.asn1.x500.RDN;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;

/** Reads the parts of a certificate's subject or issuer. RFC 5280, 4.1.2.4. */
public final class SubjectNames {
    private SubjectNames() {}

    /** Returns the most specific common name, or else a person's own names, or else the whole name. */
    public static String of(X500Principal principal) {
        List<String> names = values(principal, BCStyle.CN);
        if (!names.isEmpty()) {
            return names.get(names.size() - 1);
        }
        List<String> own = new ArrayList<>(values(principal, BCStyle.GIVENNAME));
        own.addAll(values(principal, BCStyle.SURNAME));
        return own.isEmpty() ? principal.toString() : String.join(" ", own);
    }

    /** Returns the values of an attribute, given as a short name such as O or as an object identifier. */
    public static List<String> values(X500Principal principal, String attribute) {
        try {
            return values(principal, BCStyle.INSTANCE.attrNameToOID(attribute));
        } catch (IllegalArgumentException unknown) {
            return List.of();
        }
    }

    private static List<String> values(X500Principal principal, ASN1ObjectIdentifier type) {
        List<String> values = new ArrayList<>();
        for (RDN part : X500Name.getInstance(principal.getEncoded()).getRDNs(type)) {
            for (AttributeTypeAndValue pair : part.getTypesAndValues()) {
                if (pair.getType().equals(type) && pair.getValue() instanceof ASN1String text) {
                    values.add(text.getString());
                }
            }
        }
        return values;
    }
}
