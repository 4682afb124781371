package org.inkfield.signing.field;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.bouncycastle.asn1.x509.CertificatePolicies;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.signing.Identity;
import org.inkfield.signing.key.SubjectNames;
import org.jspecify.annotations.Nullable;

/** What a form's author demands of the signer's certificate. ISO 32000-2, 12.7.5.5, table 238. */
record CertificateSeed(Resolver resolver, Dictionary entries) {
    /** The entries that /Ff can make binding, in the order of its bits. */
    private static final List<String> FLAGGED = List.of("Subject", "Issuer", "OID", "SubjectDN", "", "KeyUsage", "URL");

    void require(Identity identity) {
        X509Certificate own = identity.chain().get(0);
        if (isBinding("URL")) {
            throw SeedValues.unsupported("URL");
        }
        if (entries.has("SignaturePolicyOID")) {
            throw SeedValues.unsupported("SignaturePolicyOID");
        }
        Message need = null;
        if (lacks("Subject", item -> own.equals(certificate(item)))) {
            need = Message.of("signing.seed-subject").with("names", names("Subject"));
        } else if (lacks("Issuer", item -> isIssuer(certificate(item), identity.chain()))) {
            need = Message.of("signing.seed-issuer").with("names", names("Issuer"));
        } else if (lacks("OID", item -> policies(own).contains(resolver.text(item)))) {
            need = Message.of("signing.seed-policy");
        } else if (lacks("SubjectDN", item -> isNamed(own, resolver.dictionary(item)))) {
            need = Message.of("signing.seed-name");
        } else if (lacks("KeyUsage", item -> hasUsage(own, resolver.text(item)))) {
            need = Message.of("signing.seed-usage");
        }
        if (need != null) {
            throw SeedValues.forbidden(Message.of("signing.seed-certificate")
                    .with("name", identity.name())
                    .with("cause", need));
        }
    }

    private boolean isBinding(String key) {
        return entries.has(key) && (resolver.integer(entries.get("Ff"), 0) >> FLAGGED.indexOf(key) & 1) != 0;
    }

    /** Each entry lists alternatives. */
    private boolean lacks(String key, Predicate<Value> isMet) {
        List<Value> items = resolver.array(entries.get(key)).items();
        return isBinding(key) && !items.isEmpty() && items.stream().noneMatch(isMet);
    }

    private @Nullable X509Certificate certificate(Value item) {
        try {
            byte[] bytes = resolver.resolve(item) instanceof ByteString string ? string.bytes() : new byte[0];
            return (X509Certificate)
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(bytes));
        } catch (CertificateException e) {
            return null;
        }
    }

    private List<String> names(String key) {
        List<String> names = new ArrayList<>();
        for (Value item : resolver.array(entries.get(key))) {
            X509Certificate certificate = certificate(item);
            names.add(certificate == null ? "?" : SubjectNames.of(certificate.getSubjectX500Principal()));
        }
        return names;
    }

    private static boolean isIssuer(@Nullable X509Certificate issuer, List<X509Certificate> chain) {
        for (int i = 0; issuer != null && i < chain.size(); i++) {
            if (hasIssued(issuer, chain.get(i))) {
                return true;
            }
            if (i + 1 < chain.size() && !hasIssued(chain.get(i + 1), chain.get(i))) {
                return false;
            }
        }
        return false;
    }

    private static boolean hasIssued(X509Certificate issuer, X509Certificate issued) {
        try {
            issued.verify(issuer.getPublicKey());
            return issued.getIssuerX500Principal().equals(issuer.getSubjectX500Principal());
        } catch (GeneralSecurityException e) {
            return false;
        }
    }

    private static List<String> policies(X509Certificate certificate) {
        byte[] extension = certificate.getExtensionValue(Extension.certificatePolicies.getId());
        try {
            return extension == null
                    ? List.of()
                    : Arrays.stream(CertificatePolicies.getInstance(
                                            JcaX509ExtensionUtils.parseExtensionValue(extension))
                                    .getPolicyInformation())
                            .map(policy -> policy.getPolicyIdentifier().getId())
                            .toList();
        } catch (IOException | IllegalArgumentException damaged) {
            return List.of();
        }
    }

    private boolean isNamed(X509Certificate certificate, Dictionary parts) {
        return parts.keys().stream()
                .allMatch(key -> SubjectNames.values(certificate.getSubjectX500Principal(), key).stream()
                        .anyMatch(resolver.text(parts.get(key))::equalsIgnoreCase));
    }

    /** The pattern has a 1, a 0 or an X for each bit. */
    private static boolean hasUsage(X509Certificate certificate, String pattern) {
        boolean[] usage = certificate.getKeyUsage();
        for (int i = 0; i < pattern.length(); i++) {
            boolean isSet = usage != null && i < usage.length && usage[i];
            if (pattern.charAt(i) == (isSet ? '0' : '1')) {
                return false;
            }
        }
        return true;
    }
}
