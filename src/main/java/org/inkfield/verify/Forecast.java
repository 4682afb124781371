package org.inkfield.verify;

import java.util.Comparator;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.Revision;
import org.inkfield.form.model.AcroForm;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.verify.changes.Comparison;
import org.inkfield.verify.changes.Differences;

/**
 * Warns of a save that verifying would object to. Signatures permit changes by their kind, but a permitted one can still
 * alter what was signed, as an item on the text does. ISO 32000-2, 12.8.2.2.2.
 */
public final class Forecast {
    private Forecast() {}

    /** Does what {@link Save#finish} does, with the warning. */
    public static Save finish(Draft draft, Save.Mode mode) {
        Save save = Save.finish(draft, mode);
        return draft.isSigned() ? checked(save, draft) : save;
    }

    /** Gives the warning about a finished save of a draft, and returns the save. */
    public static Save checked(Save save, Draft draft) {
        Document changed = save.updateOfSignedBytes();
        if (changed != null && !draft.mayBreakSignatures()) {
            try (Revision next = Revision.pending(changed)) {
                warn(next, draft);
            } catch (PdfException e) {
                // A signature whose revision cannot be read does not hold now either.
                Comparison.rethrowUnlessOfTheFile(e);
            }
        }
        return save;
    }

    /** The last signature's revision holds what the earlier ones signed and locked. */
    private static void warn(Revision next, Draft draft) {
        ByteRange last = StoredSignature.all(AcroForm.read(next.document().original())).stream()
                .map(StoredSignature::range)
                .filter(range -> range != null && range.gap(next.source()) != null)
                .max(Comparator.comparingLong(ByteRange::end))
                .orElse(null);
        if (last == null) {
            return;
        }
        try (Revision signed = next.upTo(last.end())) {
            List<Message> faults = faults(signed, next, draft);
            if (!faults.isEmpty()) {
                try (Revision stored = Revision.pending(next.document().original())) {
                    faults.removeAll(faults(signed, stored, draft));
                }
            }
            for (Message fault : faults) {
                draft.warn(new Warning(
                        Warning.Kind.SIGNATURE,
                        Message.of("signature.will-not-hold").with("cause", fault)));
            }
        }
    }

    private static List<Message> faults(Revision signed, Revision later, Draft draft) {
        var found = new Differences();
        new Comparison(
                        signed,
                        AcroForm.read(signed.document()),
                        later,
                        AcroForm.read(later.document()),
                        found,
                        draft.cancellation())
                .run();
        return found.faults();
    }
}
