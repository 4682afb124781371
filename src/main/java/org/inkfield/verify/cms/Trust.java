package org.inkfield.verify.cms;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertPath;
import java.security.cert.CertPathValidator;
import java.security.cert.CertificateFactory;
import java.security.cert.PKIXParameters;
import java.security.cert.TrustAnchor;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.inkfield.inspection.SignatureCheck.Revocation;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/**
 * Judges a certificate by the trusted ones. Paths are put together here and only validated by the JDK, whose builder can
 * be set to download issuers. RFC 5280, 6.
 */
public final class Trust {
    private static final int MOST_PATHS = 64;
    private static final int LONGEST_PATH = 10;
    private static final int KEY_CERT_SIGN = 5;
    private static final String SERVER = "1.3.6.1.5.5.7.3.1";
    private static final String CLIENT = "1.3.6.1.5.5.7.3.2";
    private static final String TIME_STAMPING = "1.3.6.1.5.5.7.3.8";

    /** Any purpose, code, mail, and documents as the IETF, Microsoft and Adobe name them. */
    private static final Set<String> SIGNING = Set.of(
            "2.5.29.37.0",
            "1.3.6.1.5.5.7.3.3",
            "1.3.6.1.5.5.7.3.4",
            "1.3.6.1.5.5.7.3.36",
            "1.3.6.1.4.1.311.10.3.12",
            "1.2.840.113583.1.1.5");

    /**
     * The outcome for one certificate.
     *
     * @param chain the certificate and its issuers, as far as they were found
     * @param fault why it is not trusted, or null
     */
    public record Judgement(
            List<X509Certificate> chain, @Nullable Message fault, Revocation revocation) {
        public boolean isTrusted() {
            return fault == null;
        }
    }

    private final Set<X509Certificate> given;
    private final Evidence evidence;

    /** Trusts some certificates besides the system's. */
    public Trust(Collection<X509Certificate> given, Evidence evidence) {
        this.given = new LinkedHashSet<>(given);
        this.evidence = evidence;
    }

    /** Judges the certificate of a signer or of a time-stamp service, as of a time that is known to be true. */
    public Judgement judge(X509Certificate certificate, boolean stampsTime, Instant time) {
        List<List<X509Certificate>> paths = new ArrayList<>();
        extend(List.of(certificate), paths);
        Judgement best = null;
        for (List<X509Certificate> path : paths) {
            Judgement judgement = judge(path, stampsTime, time);
            if (judgement.isTrusted()) {
                return judgement;
            }
            if (best == null || (isRoot(last(path)) && !isRoot(last(best.chain)))) {
                best = judgement;
            }
        }
        return best != null ? best : judge(List.of(certificate), stampsTime, time);
    }

    /** Adds every path that begins like this and ends at a trusted certificate or for want of an issuer. */
    private void extend(List<X509Certificate> start, List<List<X509Certificate>> paths) {
        int known = paths.size();
        if (!isRoot(last(start)) && start.size() < LONGEST_PATH) {
            Set<X509Certificate> candidates = new LinkedHashSet<>(given);
            candidates.addAll(evidence.certificates);
            candidates.addAll(SystemRoots.ALL);
            for (X509Certificate issuer : candidates) {
                if (paths.size() < MOST_PATHS
                        && !start.contains(issuer)
                        && Certificates.isIssuedBy(last(start), issuer)) {
                    List<X509Certificate> longer = new ArrayList<>(start);
                    longer.add(issuer);
                    extend(List.copyOf(longer), paths);
                }
            }
        }
        if (paths.size() == known) {
            paths.add(start);
        }
    }

    private boolean isRoot(X509Certificate certificate) {
        return given.contains(certificate) || SystemRoots.ALL.contains(certificate);
    }

    private Judgement judge(List<X509Certificate> path, boolean stampsTime, Instant time) {
        boolean isCovered = path.size() > 1;
        for (int i = 0; i + 1 < path.size(); i++) {
            var said = new Revocations(path.get(i), path.get(i + 1), time, evidence);
            Instant revoked = said.revoked();
            if (revoked != null) {
                Message fault = Message.of("verify.revoked")
                        .with("name", Certificates.name(path.get(i)))
                        .with("time", revoked.truncatedTo(ChronoUnit.SECONDS));
                return new Judgement(path, fault, Revocation.REVOKED);
            }
            isCovered &= said.isCovered();
        }
        boolean isGood = isCovered && isRoot(last(path));
        return new Judgement(path, fault(path, stampsTime, time), isGood ? Revocation.GOOD : Revocation.UNCHECKED);
    }

    private @Nullable Message fault(List<X509Certificate> path, boolean stampsTime, Instant time) {
        X509Certificate signer = path.get(0);
        if (!isRoot(last(path))) {
            return path.size() == 1 && Certificates.isSelfIssued(signer)
                    ? Message.of("verify.self-signed")
                    : Message.of("verify.unknown-issuer").with("issuer", Certificates.issuerName(last(path)));
        }
        if (!isFit(signer, stampsTime)) {
            return Message.of("verify.unfit-certificate").with("name", Certificates.name(signer));
        }
        for (int i = 0; i < path.size(); i++) {
            X509Certificate each = path.get(i);
            if (!isValidAt(each, time)) {
                return outOfDate(each, time);
            }
            if (i > 0 && !mayIssue(each, i - 1)) {
                return Message.of("verify.not-an-authority").with("name", Certificates.name(each));
            }
        }
        return path.size() == 1 ? null : validate(path, time);
    }

    @SuppressWarnings("JavaUtilDate")
    public static boolean isValidAt(X509Certificate certificate, Instant time) {
        return !time.isBefore(certificate.getNotBefore().toInstant())
                && !time.isAfter(certificate.getNotAfter().toInstant());
    }

    @SuppressWarnings("JavaUtilDate")
    private static Message outOfDate(X509Certificate certificate, Instant time) {
        Instant end = certificate.getNotAfter().toInstant();
        return time.isAfter(end)
                ? Message.of("verify.expired")
                        .with("name", Certificates.name(certificate))
                        .with("time", end)
                : Message.of("verify.not-yet-valid")
                        .with("name", Certificates.name(certificate))
                        .with("time", certificate.getNotBefore().toInstant());
    }

    /** The system's roots vouch for web servers too, and anybody with a domain gets such a certificate. */
    private static boolean isFit(X509Certificate certificate, boolean stampsTime) {
        List<String> purposes = Certificates.purposes(certificate);
        boolean isMeant = stampsTime
                ? purposes.contains(TIME_STAMPING)
                : purposes.isEmpty()
                        || purposes.stream().anyMatch(SIGNING::contains)
                        || (purposes.contains(CLIENT) && !purposes.contains(SERVER));
        return isMeant && (Certificates.mayUseKey(certificate, 0) || Certificates.mayUseKey(certificate, 1));
    }

    /** The JDK asks none of this of a trusted certificate, so trusting one person would let them vouch for anybody. */
    private boolean mayIssue(X509Certificate issuer, int authoritiesBelow) {
        boolean isOldRoot = issuer.getVersion() == 1 && Certificates.isSelfIssued(issuer) && isRoot(issuer);
        return isOldRoot
                || (issuer.getBasicConstraints() >= authoritiesBelow && Certificates.mayUseKey(issuer, KEY_CERT_SIGN));
    }

    @SuppressWarnings("JavaUtilDate")
    private static @Nullable Message validate(List<X509Certificate> path, Instant time) {
        try {
            var parameters = new PKIXParameters(Set.of(new TrustAnchor(last(path), null)));
            parameters.setRevocationEnabled(false);
            parameters.setPolicyQualifiersRejected(false);
            parameters.setDate(Date.from(time));
            CertPath issued =
                    CertificateFactory.getInstance("X.509").generateCertPath(path.subList(0, path.size() - 1));
            if (path.stream().skip(1).anyMatch(Algorithms::hasRareCurve)) {
                var encoded = new ByteArrayInputStream(issued.getEncoded());
                CertPathValidator.getInstance("PKIX", Algorithms.PROVIDER)
                        .validate(
                                CertificateFactory.getInstance("X.509", Algorithms.PROVIDER)
                                        .generateCertPath(encoded),
                                parameters);
            } else {
                CertPathValidator.getInstance("PKIX").validate(issued, parameters);
            }
            return null;
        } catch (GeneralSecurityException e) {
            return Message.of("verify.bad-chain").with("detail", String.valueOf(e.getMessage()));
        }
    }

    private static X509Certificate last(List<X509Certificate> path) {
        return path.get(path.size() - 1);
    }
}
