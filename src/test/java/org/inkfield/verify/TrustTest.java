package org.inkfield.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.verify.Contract.codes;
import static org.inkfield.verify.Contract.first;
import static org.inkfield.verify.Party.ALICE;
import static org.inkfield.verify.Party.CLOCK;
import static org.inkfield.verify.Party.ROOT;

import java.io.IOException;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.util.List;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERTaggedObject;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.inkfield.Pdf;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.inspection.SignatureCheck.Clock;
import org.inkfield.inspection.SignatureCheck.Revocation;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;

class TrustTest {
    private static final Party EXPIRED = ROOT.issue("Gone", Party.keys("EC", 256), -10);
    private static final Party STRANGER = Party.root("Test Root");

    private static SignatureCheck check(OtherSigner signer) {
        return first(signer.sign(Contract.unsigned()));
    }

    private static SignatureCheck trusting(Party trusted, Party signer) {
        try (Pdf pdf = Contract.open(new OtherSigner(signer).sign(Contract.unsigned()))) {
            return pdf.inspect().verify(List.of(trusted.certificate())).get(0);
        }
    }

    private static void assertUntrusted(SignatureCheck check, String code) {
        assertThat(check.isIntact()).isTrue();
        assertThat(check.isTrusted()).isFalse();
        assertThat(codes(check)).contains(code);
        assertThat(Summary.heading(check).code()).isEqualTo("verify.heading-unconfirmed");
    }

    private static SignatureCheck withStore(OtherSigner signer, String key, byte[] data) {
        return first(Contract.update(signer.sign(Contract.unsigned()))
                .add(Contract.CATALOG, "/DSS<</" + key + "[100 0 R]>>")
                .put(100, TestPdf.stream("", data))
                .bytes());
    }

    private static SignatureCheck withStore(String key, byte[] data) {
        return withStore(new OtherSigner(ALICE), key, data);
    }

    @Test
    void aChainMustReachATrustedCertificateByItsKeys() {
        assertThat(trusting(ROOT, ROOT.issue("Office", Party.AUTHORITY).issue("Carol"))
                        .holds())
                .isTrue();
        assertThat(trusting(ALICE, ALICE).holds()).isTrue();
        assertUntrusted(trusting(ROOT, STRANGER.issue("Alice")), "verify.unknown-issuer");
        assertUntrusted(trusting(ROOT, STRANGER), "verify.self-signed");
    }

    @Test
    void anAuthorityMayUseABrainpoolCurve() throws Exception {
        var generator = KeyPairGenerator.getInstance("EC", Party.PROVIDER);
        generator.initialize(new ECGenParameterSpec("brainpoolP256r1"));
        Party office = ROOT.issue("Office", generator.generateKeyPair(), 100, Party.AUTHORITY);
        Party carol = office.issue("Carol", Party.purpose(KeyPurposeId.id_kp_emailProtection));
        assertThat(trusting(ROOT, carol).holds()).isTrue();
        assertThat(trusting(office, carol).holds()).isTrue();
        assertUntrusted(withStore(new OtherSigner(carol), "CRLs", office.list(office, 1, -2, carol)), "verify.revoked");
    }

    @Test
    void aKeyThatAnybodyCanBreakIsNotTrusted() {
        var tiny = new OtherSigner(ROOT.issue("Tiny", Party.keys("RSA", 512), 100));
        var old = new OtherSigner(ROOT.issue("Old", Party.keys("RSA", 1024), 100));
        assertUntrusted(check(tiny.algorithm("SHA256withRSA")), "verify.forgeable");
        assertThat(check(old.algorithm("SHA256withRSA")).holds()).isTrue();
    }

    @Test
    void onlyAnAuthorityMayIssue() {
        assertUntrusted(trusting(ROOT, ALICE.issue("Bob")), "verify.not-an-authority");
        assertUntrusted(trusting(ALICE, ALICE.issue("Bob")), "verify.not-an-authority");
        Party last = ROOT.issue("Last", Party.extension(Extension.basicConstraints, new BasicConstraints(0)));
        assertThat(trusting(ROOT, last.issue("Bob")).holds()).isTrue();
        assertUntrusted(trusting(ROOT, last.issue("More", Party.AUTHORITY).issue("Bob")), "verify.not-an-authority");
    }

    @Test
    void aCertificateMustBeMeantForSigning() {
        Extension cipher = Party.extension(Extension.keyUsage, new KeyUsage(KeyUsage.keyAgreement));
        assertUntrusted(trusting(ROOT, ROOT.issue("Bob", cipher)), "verify.unfit-certificate");
        assertUntrusted(
                trusting(ROOT, ROOT.issue("Web", Party.purpose(KeyPurposeId.id_kp_serverAuth))),
                "verify.unfit-certificate");
        assertThat(trusting(ROOT, ROOT.issue("Mail", Party.purpose(KeyPurposeId.id_kp_emailProtection)))
                        .holds())
                .isTrue();
    }

    @Test
    void onlyATrustedTimeStampSavesAnExpiredCertificate() {
        assertUntrusted(check(new OtherSigner(EXPIRED).on(-20)), "verify.expired");
        SignatureCheck stamped = check(new OtherSigner(EXPIRED).stampedBy(value -> CLOCK.stamp(value, -20)));
        assertThat(stamped.holds()).isTrue();
        assertThat(stamped.clock()).isEqualTo(Clock.TIME_STAMP);
        assertThat(stamped.time().orElseThrow().toInstant())
                .isBefore(Party.day(-19).toInstant());
        assertUntrusted(
                check(new OtherSigner(EXPIRED).on(-20).stampedBy(value -> CLOCK.stamp(value, -5))), "verify.expired");

        Party ownClock = STRANGER.issue("Clock", Party.purpose(KeyPurposeId.id_kp_timeStamping));
        SignatureCheck doubted = check(new OtherSigner(EXPIRED).stampedBy(value -> ownClock.stamp(value, -20)));
        assertUntrusted(doubted, "verify.expired");
        assertThat(doubted.clock()).isEqualTo(Clock.UNTRUSTED_TIME_STAMP);

        SignatureCheck borrowed = check(new OtherSigner(EXPIRED).stampedBy(value -> CLOCK.stamp(new byte[1], -20)));
        assertUntrusted(borrowed, "verify.time-stamp-broken");
        assertThat(borrowed.clock()).isEqualTo(Clock.SIGNER);
    }

    @Test
    void aDocumentTimeStampIsAlwaysAllowedAndDatesWhatItCovers() {
        byte[] certified = new OtherSigner(EXPIRED).certifying(1).sign(Contract.unsigned());
        byte[] pdf = new OtherSigner(CLOCK).kind("ETSI.RFC3161").on(-20).sign(certified);
        List<SignatureCheck> checks = Contract.verify(pdf);
        assertThat(checks).allMatch(SignatureCheck::holds);
        assertThat(checks)
                .extracting(SignatureCheck::kind)
                .containsExactly(SignatureCheck.Kind.CERTIFICATION, SignatureCheck.Kind.TIME_STAMP);
        pdf[certified.length + 20] ^= 1;
        assertThat(Contract.verify(pdf)).noneMatch(SignatureCheck::holds);
    }

    @Test
    void aRevocationListCountsOnlyIfItIsAuthenticAndRecent() {
        SignatureCheck good = withStore("CRLs", ROOT.list(ROOT, 1, 0));
        assertThat(good.revocation()).isEqualTo(Revocation.GOOD);
        assertThat(good.changes()).isEqualTo(Changes.SIGNATURES);
        assertThat(good.holds()).isTrue();
        assertUntrusted(withStore("CRLs", ROOT.list(ROOT, 1, -2, ALICE)), "verify.revoked");
        assertThat(withStore("CRLs", ROOT.list(ROOT, -1, 0)).revocation()).isEqualTo(Revocation.UNCHECKED);
        assertThat(withStore("CRLs", STRANGER.list(ROOT, 1, 0)).revocation()).isEqualTo(Revocation.UNCHECKED);
        assertThat(withStore("CRLs", STRANGER.list(ROOT, 1, -2, ALICE)).holds()).isTrue();
        assertThat(withStore("CRLs", new byte[] {1, 2}).revocation()).isEqualTo(Revocation.UNCHECKED);
    }

    @Test
    void aRevocationAfterATrustedTimeStampDoesNoHarm() {
        byte[] list = ROOT.list(ROOT, 1, -2, ALICE);
        assertThat(withStore(new OtherSigner(ALICE).stampedBy(value -> CLOCK.stamp(value, -5)), "CRLs", list)
                        .holds())
                .isTrue();
        assertUntrusted(withStore(new OtherSigner(ALICE).on(-5), "CRLs", list), "verify.revoked");
    }

    @Test
    void anOcspResponseMustComeFromTheIssuerOrItsResponder() {
        Party responder = ROOT.issue("Responder", Party.purpose(KeyPurposeId.id_kp_OCSPSigning));
        assertThat(withStore("OCSPs", ROOT.answer(ALICE, CertificateStatus.GOOD))
                        .revocation())
                .isEqualTo(Revocation.GOOD);
        assertThat(withStore("OCSPs", responder.answer(ALICE, CertificateStatus.GOOD))
                        .revocation())
                .isEqualTo(Revocation.GOOD);
        assertThat(withStore("OCSPs", ALICE.answer(ALICE, CertificateStatus.GOOD))
                        .revocation())
                .isEqualTo(Revocation.UNCHECKED);
        assertThat(withStore("OCSPs", ROOT.answer(Party.BOB, CertificateStatus.GOOD))
                        .revocation())
                .isEqualTo(Revocation.UNCHECKED);
        assertUntrusted(
                withStore("OCSPs", responder.answer(ALICE, new RevokedStatus(Party.day(-2)))), "verify.revoked");
    }

    @Test
    void revocationDataIsFoundInTheSignatureToo() throws IOException {
        byte[] list = ROOT.list(ROOT, 1, -2, ALICE);
        assertThat(check(new OtherSigner(ALICE).list(list)).revocation()).isEqualTo(Revocation.REVOKED);
        List<byte[]> byTag = List.of(list, ROOT.answer(ALICE, new RevokedStatus(Party.day(-2))));
        for (int tag = 0; tag < byTag.size(); tag++) {
            var archive = new DERSequence(
                    new DERTaggedObject(tag, new DERSequence(ASN1Primitive.fromByteArray(byTag.get(tag)))));
            assertThat(check(new OtherSigner(ALICE).attribute("1.2.840.113583.1.1.8", archive))
                            .revocation())
                    .isEqualTo(Revocation.REVOKED);
        }
    }
}
