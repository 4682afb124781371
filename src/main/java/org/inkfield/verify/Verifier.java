package org.inkfield.verify;

import java.io.IOException;
import java.io.OutputStream;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.inkfield.file.Document;
import org.inkfield.file.Revision;
import org.inkfield.form.model.AcroForm;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.io.Cancellation;
import org.inkfield.io.Refusals;
import org.inkfield.object.Dictionary;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.verify.changes.Comparison;
import org.inkfield.verify.cms.Evidence;
import org.inkfield.verify.cms.Trust;

/** Verifies all the signatures that a file has or once had, without any use of the network. ISO 32000-2, 12.8. */
public final class Verifier {
    private final Revision whole;
    private final AcroForm form;
    private final Cancellation cancellation;
    private final Evidence evidence = new Evidence();
    private final List<Examination> examinations = new ArrayList<>();

    private Verifier(Revision whole, Cancellation cancellation) {
        this.whole = whole;
        this.form = AcroForm.read(whole.document());
        this.cancellation = cancellation;
    }

    /** Returns the findings in the order of signing. The certificates are trusted besides the system's. */
    public static List<SignatureCheck> verify(
            Revision whole, Collection<X509Certificate> trusted, Cancellation cancellation) {
        var verifier = new Verifier(whole, cancellation);
        verifier.examine();
        return verifier.conclude(new Trust(trusted, verifier.evidence));
    }

    /** Writes the version that one of a file's signatures signed, or refuses a signature that is not intact. */
    public static void writeSigned(Revision whole, SignatureCheck signature, OutputStream out) throws IOException {
        if (!signature.isIntact() || signature.signedLength() > whole.source().length()) {
            throw noSignedVersion();
        }
        ByteRange.copy(whole.source(), 0, signature.signedLength(), out, Cancellation.NEVER);
    }

    public static PdfException noSignedVersion() {
        return Refusals.invalidValue(Message.of("verify.no-signed-version"));
    }

    private void examine() {
        Document document = whole.document();
        evidence.addStore(document, document.catalog());
        Set<ByteRange> others = ByteRange.search(whole.source(), cancellation);
        for (StoredSignature signature : StoredSignature.all(form)) {
            examinations.add(examine(signature));
            others.remove(signature.range());
        }
        List<Examination> present = List.copyOf(examinations);
        for (ByteRange range : others) {
            if (!StoredSignature.isUsageRights(document, range)) {
                examineRemoved(range, present);
            }
        }
        if (form.protection().hasXmlSignature()) {
            unlisted().giveUp(Message.of("verify.xml-signature"));
        }
        examinations.sort(Comparator.comparingLong(Examination::end));
    }

    private Examination examine(StoredSignature signature) {
        var examination = new Examination(signature);
        examination.examine(signature, whole, form, evidence, cancellation);
        return examination;
    }

    private Examination unlisted() {
        var examination = new Examination(new StoredSignature(whole.document(), "", Dictionary.EMPTY));
        examinations.add(examination);
        return examination;
    }

    private void examineRemoved(ByteRange range, List<Examination> present) {
        try (Revision revision = whole.upTo(range.end())) {
            if (StoredSignature.isUsageRights(revision.document(), range)) {
                return;
            }
            for (StoredSignature signature : StoredSignature.all(AcroForm.read(revision.document()))) {
                if (range.equals(signature.range())) {
                    noteRemoved(examine(signature), present);
                    return;
                }
            }
        } catch (PdfException e) {
            Comparison.rethrowUnlessOfTheFile(e);
        }
        unlisted().fail(Message.of("verify.misplaced"));
    }

    /** People may clear their own signature and sign again, or clear all and have the document signed afresh. */
    private void noteRemoved(Examination removed, List<Examination> present) {
        X509Certificate signer = removed.certificate();
        List<Examination> later = present.stream()
                .filter(each -> each.end() > removed.end() && !each.isTimeStamp())
                .toList();
        boolean isFreshStart = !later.isEmpty() && present.stream().allMatch(each -> each.end() > removed.end());
        if (signer != null && later.stream().anyMatch(each -> signer.equals(each.certificate()))) {
            return;
        }
        if (signer != null && isFreshStart) {
            later.get(0).note(Message.of("verify.earlier-removed").with("field", removed.field()));
            return;
        }
        Message removal = Message.of("verify.signature-removed").with("field", removed.field());
        examinations.add(removed);
        for (Examination each : examinations) {
            if (each.end() <= removed.end()) {
                each.differences().other(removal);
            }
        }
    }

    /** Goes from the last to the first, since a time stamp over the document vouches for all before it. */
    private List<SignatureCheck> conclude(Trust trust) {
        List<SignatureCheck> checks = new ArrayList<>();
        Instant known = Instant.now();
        for (int i = examinations.size() - 1; i >= 0; i--) {
            SignatureCheck check = examinations.get(i).conclude(trust, known);
            if (check.kind() == SignatureCheck.Kind.TIME_STAMP && check.clock() == SignatureCheck.Clock.TIME_STAMP) {
                known = check.time()
                        .map(OffsetDateTime::toInstant)
                        .filter(known::isAfter)
                        .orElse(known);
            }
            checks.add(check);
        }
        Collections.reverse(checks);
        return List.copyOf(checks);
    }
}
