package org.inkfield.verify.changes;

import java.util.BitSet;
import org.inkfield.annotation.Annotations;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.file.Revision;
import org.inkfield.form.model.AcroForm;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Reference;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.signature.Protection;
import org.jspecify.annotations.Nullable;

/**
 * Compares all that can be reached from the trailers of a signed revision and of the whole file, and judges the
 * differences by the signatures in that revision. ISO 32000-2, 12.8.2.2.2.
 */
public final class Comparison {
    final AcroForm oldForm;
    final AcroForm newForm;
    final Document signed;
    final Document current;
    final Differences found;
    final Sameness sameness;
    final Overdrawing overdrawing;
    final Cancellation cancellation;

    private final Revision before;
    private final Revision after;

    public Comparison(
            Revision before,
            AcroForm oldForm,
            Revision after,
            AcroForm newForm,
            Differences found,
            Cancellation cancellation) {
        this.before = before;
        this.after = after;
        this.oldForm = oldForm;
        this.newForm = newForm;
        this.signed = before.document();
        this.current = after.document();
        this.found = found;
        this.cancellation = cancellation;
        this.sameness = new Sameness(before, after, judgedByTheirOwnRules(oldForm), cancellation);
        this.overdrawing = new Overdrawing(oldForm);
    }

    /** Lets a refusal pass that says nothing about the file's content. */
    public static void rethrowUnlessOfTheFile(PdfException refusal) {
        if (refusal.kind() == PdfException.Kind.IO || refusal.kind() == PdfException.Kind.CANCELLED) {
            throw refusal;
        }
    }

    private static BitSet judgedByTheirOwnRules(AcroForm form) {
        Document document = form.document();
        var numbers = new BitSet();
        add(document.trailer().get("Root"), numbers);
        add(document.catalog().get(FormDictionary.KEY), numbers);
        form.tree().nodes().forEach(node -> add(node.slot().reference(), numbers));
        for (int number = 1; number <= form.pages().count(); number++) {
            add(form.pages().reference(number), numbers);
            Annotations.on(document, form.pages().reference(number)).forEach(each -> add(each.stored(), numbers));
        }
        return numbers;
    }

    private static void add(@Nullable Value value, BitSet numbers) {
        if (value instanceof Reference reference) {
            numbers.set(reference.number());
        }
    }

    public void run() {
        long end = before.source().length();
        found.isSavedAgain = true;
        try {
            new PageChanges(this).find();
            new FieldChanges(this).find();
            new FormChanges(this).find();
            new CatalogChanges(this).find();
        } catch (PdfException e) {
            rethrowUnlessOfTheFile(e);
            found.other(Message.of("verify.not-comparable").with("cause", e.details()));
        }
        if (!before.isSound() || !after.isSound() || after.hasDoubtsFrom(end)) {
            found.other(Message.of("verify.damaged-update"));
        } else if (!after.isPending() && (!after.isComplete() || after.lastSection() < end)) {
            found.other(Message.of("verify.trailing-bytes"));
        }
        Protection protection = oldForm.protection();
        if ((found.hasFilling() || found.hasSigning()) && !protection.allows(Change.FILL)) {
            found.forbid(Message.of("verify.filling-forbidden"));
        }
        if (found.hasAnnotations() && !protection.allows(Change.ANNOTATE)) {
            found.forbid(Message.of("verify.annotating-forbidden"));
        }
    }
}
