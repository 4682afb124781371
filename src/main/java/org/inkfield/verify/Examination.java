package org.inkfield.verify;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.inkfield.file.Revision;
import org.inkfield.form.model.AcroForm;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.inspection.SignatureCheck.Clock;
import org.inkfield.inspection.SignatureCheck.Kind;
import org.inkfield.inspection.SignatureCheck.Revocation;
import org.inkfield.io.Cancellation;
import org.inkfield.object.ByteString;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.verify.changes.Comparison;
import org.inkfield.verify.changes.Differences;
import org.inkfield.verify.cms.Algorithms;
import org.inkfield.verify.cms.Certificates;
import org.inkfield.verify.cms.Container;
import org.inkfield.verify.cms.Evidence;
import org.inkfield.verify.cms.Trust;
import org.jspecify.annotations.Nullable;

/** The examination of one signature: first its bytes and the later changes, then its signer. ISO 32000-2, 12.8. */
final class Examination {
    private final String field;
    private final Kind kind;
    private final @Nullable ByteRange range;
    private final Set<String> weak = new LinkedHashSet<>();
    private final Differences differences = new Differences();
    private final List<Message> notes = new ArrayList<>();
    private String reason;
    private @Nullable OffsetDateTime claimed;
    private @Nullable Message fault;
    private boolean isUnverifiable;
    private @Nullable Container container;

    /** A time stamp's time and service, and whether that is trusted. */
    private record Stamp(Instant time, String service, boolean isTrusted) {}

    Examination(StoredSignature signature) {
        field = signature.field();
        kind = signature.kind();
        range = signature.range();
        reason = signature.text("Reason");
        claimed = signature.claimedTime();
    }

    /** Returns the end of what it claims to sign, which gives the order of signing. */
    long end() {
        return range == null ? Long.MAX_VALUE : range.end();
    }

    String field() {
        return field;
    }

    @Nullable
    X509Certificate certificate() {
        return container == null || fault != null ? null : container.certificate();
    }

    Differences differences() {
        return differences;
    }

    boolean isTimeStamp() {
        return kind == Kind.TIME_STAMP;
    }

    /** Adds a finding that does not change the verdict. */
    void note(Message finding) {
        notes.add(finding);
    }

    void fail(Message why) {
        fault = why;
    }

    void giveUp(Message why) {
        fault = why;
        isUnverifiable = true;
    }

    /** Checks the bytes, and compares the signed revision with the whole file. */
    void examine(
            StoredSignature signature, Revision whole, AcroForm form, Evidence evidence, Cancellation cancellation) {
        ByteRange signed = range;
        Container.Form binding = signature.form();
        if (binding == null) {
            giveUp(Message.of("verify.unknown-kind").with("kind", signature.subFilter()));
            return;
        }
        boolean fits = signed != null && signature.contents().equals(signed.gap(whole.source()));
        if (signature.contents() instanceof ByteString value) {
            Container.Content bytes = out -> {
                if (signed != null && fits) {
                    signed.copy(whole.source(), out, cancellation);
                }
            };
            container = Container.check(value.bytes(), binding, bytes, evidence, weak);
            fault = container.fault();
        }
        if (signed == null || !fits) {
            fault = Message.of("verify.bad-range");
        } else if (whole.isConverted()) {
            fault = Message.of("verify.altered");
        } else if (fault == null) {
            examineRevision(signature, signed, whole, form, evidence, cancellation);
        }
    }

    private void examineRevision(
            StoredSignature signature,
            ByteRange signed,
            Revision whole,
            AcroForm form,
            Evidence evidence,
            Cancellation cancellation) {
        if (whole.isBlankFrom(signed.end())) {
            return;
        }
        try (Revision revision = whole.upTo(signed.end())) {
            AcroForm then = AcroForm.read(revision.document());
            StoredSignature original = StoredSignature.all(then).stream()
                    .filter(each -> each.field().equals(field) && signed.equals(each.range()))
                    .filter(each -> each.contents().equals(signature.contents()))
                    .filter(each -> each.subFilter().equals(signature.subFilter()))
                    .findFirst()
                    .orElse(null);
            if (!revision.isComplete()) {
                fault = Message.of("verify.short-range");
            } else if (original == null) {
                fault = Message.of("verify.misplaced");
            } else {
                reason = original.text("Reason");
                claimed = original.claimedTime();
                evidence.addStore(revision.document(), revision.document().catalog());
                new Comparison(revision, then, whole, form, differences, cancellation).run();
            }
        } catch (PdfException e) {
            Comparison.rethrowUnlessOfTheFile(e);
            fault = Message.of("verify.short-range");
        }
    }

    /**
     * Judges the signer, and sums up.
     *
     * @param known a time at which the signature surely existed: now, or that of a trusted time stamp over the document
     */
    SignatureCheck conclude(Trust trust, Instant known) {
        List<Message> details = new ArrayList<>(List.of(fault != null ? fault : Message.of("verify.intact")));
        X509Certificate certificate = container == null ? null : container.certificate();
        Stamp stamp = stamp(trust, known);
        Trust.Judgement judgement = judgeSigner(trust, stamp, known, details);
        OffsetDateTime time = stamp != null ? stamp.time.atOffset(ZoneOffset.UTC) : claimedTime();
        details.add(clock(stamp, time));
        Revocation revocation = judgement == null ? Revocation.UNCHECKED : judgement.revocation();
        if (revocation != Revocation.REVOKED) {
            details.add(
                    revocation == Revocation.GOOD
                            ? Message.of("verify.not-revoked")
                            : Message.of("verify.revocation-unchecked"));
        }
        if (!weak.isEmpty()) {
            details.add(Message.of("verify.weak").with("algorithms", weak));
        }
        if (fault == null) {
            details.addAll(differences.areAllowed() ? details.size() : 0, differences.inWords());
        }
        details.addAll(notes);
        boolean isTrusted = judgement != null && judgement.isTrusted();
        return new Result(
                field,
                kind,
                certificate == null ? "" : Certificates.name(certificate),
                judgement == null ? List.of() : judgement.chain(),
                Optional.ofNullable(time),
                stamp == null ? Clock.SIGNER : stamp.isTrusted ? Clock.TIME_STAMP : Clock.UNTRUSTED_TIME_STAMP,
                reason,
                fault == null,
                isTrusted,
                fault == null ? differences.kind() : Changes.OTHER,
                fault == null && differences.areAllowed(),
                revocation,
                List.copyOf(weak),
                fault == null ? end() : 0,
                verdict(isTrusted),
                List.copyOf(details));
    }

    private Trust.@Nullable Judgement judgeSigner(
            Trust trust, @Nullable Stamp stamp, Instant known, List<Message> details) {
        X509Certificate certificate = container == null ? null : container.certificate();
        if (container == null || certificate == null) {
            return null;
        }
        Instant time = stamp != null && stamp.isTrusted && kind != Kind.TIME_STAMP ? stamp.time : known;
        Trust.Judgement judgement = trust.judge(certificate, kind == Kind.TIME_STAMP, time);
        container.noteWeakness(judgement.chain());
        List<String> broken = weak.stream().filter(Algorithms::isBroken).toList();
        if (!broken.isEmpty() && judgement.revocation() != Revocation.REVOKED) {
            judgement = new Trust.Judgement(
                    judgement.chain(),
                    Message.of("verify.forgeable").with("algorithms", broken),
                    judgement.revocation());
        }
        String root = Certificates.name(judgement.chain().get(judgement.chain().size() - 1));
        Message distrust = judgement.fault();
        details.add(distrust != null ? distrust : Message.of("verify.trusted").with("root", root));
        return judgement;
    }

    private @Nullable OffsetDateTime claimedTime() {
        Instant signed = container == null ? null : container.time();
        return claimed != null || signed == null ? claimed : signed.atOffset(ZoneOffset.UTC);
    }

    /** Returns a trusted time stamp if there is one, and otherwise any that is intact. */
    private @Nullable Stamp stamp(Trust trust, Instant known) {
        if (container == null || fault != null) {
            return null;
        }
        Stamp best = null;
        for (Container each : kind == Kind.TIME_STAMP ? List.of(container) : container.stamps()) {
            X509Certificate service = each.certificate();
            Instant time = each.time();
            if (each.fault() == null && service != null && time != null && (best == null || !best.isTrusted)) {
                // A service cannot vouch for the time at which its own key was still good.
                Trust.Judgement judgement = trust.judge(service, true, known);
                each.noteWeakness(judgement.chain());
                boolean isTrusted = judgement.isTrusted() && Trust.isValidAt(service, time);
                best = new Stamp(time.truncatedTo(ChronoUnit.SECONDS), Certificates.name(service), isTrusted);
            }
        }
        return best;
    }

    private Message clock(@Nullable Stamp stamp, @Nullable OffsetDateTime time) {
        if (stamp != null) {
            return stamp.isTrusted
                    ? Message.of("verify.time-stamped").with("service", stamp.service)
                    : Message.of("verify.time-stamp-untrusted").with("service", stamp.service);
        }
        if (container != null && !container.stamps().isEmpty()) {
            return Message.of("verify.time-stamp-broken");
        }
        return time == null ? Message.of("verify.no-time") : Message.of("verify.time-claimed");
    }

    private Message verdict(boolean isTrusted) {
        if (fault != null) {
            return isUnverifiable ? Message.of("verify.verdict-unverifiable") : Message.of("verify.verdict-broken");
        }
        if (!differences.areAllowed()) {
            return Message.of("verify.verdict-changed");
        }
        if (!isTrusted) {
            return Message.of("verify.verdict-untrusted");
        }
        return differences.kind() == Changes.NONE
                ? Message.of("verify.verdict-valid")
                : Message.of("verify.verdict-valid-with-changes");
    }
}
