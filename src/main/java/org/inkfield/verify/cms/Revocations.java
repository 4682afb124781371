package org.inkfield.verify.cms;

import java.security.GeneralSecurityException;
import java.security.cert.CRLReason;
import java.security.cert.X509CRL;
import java.security.cert.X509CRLEntry;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.Set;
import org.bouncycastle.asn1.ASN1OctetString;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.bouncycastle.cert.ocsp.OCSPException;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.cert.ocsp.SingleResp;
import org.bouncycastle.cert.ocsp.UnknownStatus;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentVerifierProviderBuilder;
import org.jspecify.annotations.Nullable;

/**
 * What the embedded data says about one certificate at one time. The JDK's checker would go online for what is missing.
 * RFC 5280, 5 and 6.3; RFC 6960, 3.2.
 */
final class Revocations {
    private static final int CRL_SIGN = 6;

    /** How long a statement that names no next update counts as recent. */
    private static final Duration RECENT = Duration.ofHours(1);

    private final X509Certificate certificate;
    private final X509Certificate issuer;
    private final Instant time;
    private final Evidence evidence;
    private boolean isCovered;
    private @Nullable Instant revoked;

    Revocations(X509Certificate certificate, X509Certificate issuer, Instant time, Evidence evidence) {
        this.certificate = certificate;
        this.issuer = issuer;
        this.time = time;
        this.evidence = evidence;
        evidence.lists.forEach(this::read);
        evidence.responses.forEach(this::read);
    }

    /** Returns since when it is revoked, if that is no later than the time. */
    @Nullable
    Instant revoked() {
        return revoked;
    }

    /** Returns whether some authentic statement speaks for the time. */
    boolean isCovered() {
        return isCovered;
    }

    private void read(X509CRL list) {
        if (!list.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())
                || !Certificates.mayUseKey(issuer, CRL_SIGN)) {
            return;
        }
        try {
            list.verify(issuer.getPublicKey(), Algorithms.PROVIDER);
            X509CRLEntry entry = list.getRevokedCertificate(certificate);
            if (entry != null && entry.getRevocationReason() != CRLReason.REMOVE_FROM_CRL) {
                noteRevoked(entry.getRevocationDate());
            }
            isCovered |= isComplete(list) && speaksForTheTime(list.getThisUpdate(), list.getNextUpdate());
        } catch (GeneralSecurityException | RuntimeException notAuthentic) {
            // It says nothing.
        }
    }

    /** Returns whether a list would name the certificate if that were revoked. */
    private boolean isComplete(X509CRL list) {
        String scopeId = Extension.issuingDistributionPoint.getId();
        Set<String> critical = list.getCriticalExtensionOIDs();
        if (critical != null && !Set.of(scopeId).containsAll(critical)) {
            return false;
        }
        byte[] extension = list.getExtensionValue(scopeId);
        if (extension == null) {
            return list.getExtensionValue(Extension.deltaCRLIndicator.getId()) == null;
        }
        var scope = IssuingDistributionPoint.getInstance(
                ASN1OctetString.getInstance(extension).getOctets());
        boolean isAuthority = certificate.getBasicConstraints() >= 0;
        return scope.getOnlySomeReasons() == null
                && !scope.onlyContainsAttributeCerts()
                && !(isAuthority ? scope.onlyContainsUserCerts() : scope.onlyContainsCACerts())
                && (scope.getDistributionPoint() == null || isListedAt(scope.getDistributionPoint()));
    }

    private boolean isListedAt(DistributionPointName place) {
        var points =
                CRLDistPoint.fromExtensions(Certificates.holder(certificate).getExtensions());
        for (DistributionPoint point : points == null ? new DistributionPoint[0] : points.getDistributionPoints()) {
            DistributionPointName own = point.getDistributionPoint();
            if (own != null
                    && own.getName() instanceof GeneralNames names
                    && place.getName() instanceof GeneralNames others
                    && Arrays.stream(names.getNames()).anyMatch(Arrays.asList(others.getNames())::contains)) {
                return true;
            }
        }
        return false;
    }

    private void read(BasicOCSPResp response) {
        try {
            for (SingleResp answer : response.getResponses()) {
                if (answer.getCertID().getSerialNumber().equals(certificate.getSerialNumber())
                        && answer.getCertID().matchesIssuer(Certificates.holder(issuer), Algorithms::digest)
                        && !(answer.getCertStatus() instanceof UnknownStatus)
                        && isAuthentic(response)) {
                    if (answer.getCertStatus() instanceof RevokedStatus status) {
                        noteRevoked(status.getRevocationTime());
                    }
                    isCovered |= speaksForTheTime(answer.getThisUpdate(), answer.getNextUpdate());
                }
            }
        } catch (OCSPException | RuntimeException malformed) {
            // It says nothing.
        }
    }

    /** The issuer answers itself, or names a responder. RFC 6960, 4.2.2.2. */
    @SuppressWarnings("JavaUtilDate")
    private boolean isAuthentic(BasicOCSPResp response) {
        return isSignedBy(response, issuer)
                || evidence.certificates.stream()
                        .anyMatch(responder -> Certificates.purposes(responder)
                                        .contains(KeyPurposeId.id_kp_OCSPSigning.getId())
                                && Trust.isValidAt(
                                        responder, response.getProducedAt().toInstant())
                                && Certificates.isIssuedBy(responder, issuer)
                                && isSignedBy(response, responder));
    }

    private static boolean isSignedBy(BasicOCSPResp response, X509Certificate signer) {
        try {
            return response.isSignatureValid(new JcaContentVerifierProviderBuilder()
                    .setProvider(Algorithms.PROVIDER)
                    .build(signer.getPublicKey()));
        } catch (OCSPException | OperatorCreationException | RuntimeException notThisKey) {
            return false;
        }
    }

    @SuppressWarnings("JavaUtilDate")
    private void noteRevoked(Date since) {
        if (!since.toInstant().isAfter(time)) {
            revoked = since.toInstant();
        }
    }

    /** A statement may be from later, but an issuer forgets a certificate once that has expired. */
    @SuppressWarnings("JavaUtilDate")
    private boolean speaksForTheTime(Date made, @Nullable Date next) {
        Instant until = next != null ? next.toInstant() : made.toInstant().plus(RECENT);
        return !until.isBefore(time) && !made.after(certificate.getNotAfter());
    }
}
