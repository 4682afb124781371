package org.inkfield.conformance;

import org.inkfield.attachment.Attachment;
import org.inkfield.attachment.EmbeddedFiles;
import org.inkfield.attachment.Invoice;
import org.inkfield.file.Edit;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.inkfield.xmp.Claims;

/** Attaches a file as far as the document's standards allow. ISO 19005-1, 6.1.11; ISO 19005-2, 6.8; ISO 19005-3, 6.8. */
public final class AttachmentRules {
    private AttachmentRules() {}

    /** An electronic invoice in PDF/A-3 also gets the name and the metadata by which programs find it. */
    public static void attach(Draft draft, Attachment file) {
        Edit edit = draft.edit();
        Claims claims = Claims.of(edit, edit.catalog());
        if (!allows(claims, file)) {
            throw Refusals.invalidValue(Message.of("conformance.attachment")
                    .with("standard", claims.names().get(0))
                    .with("name", file.name()));
        }
        Invoice invoice = file.invoice();
        if (invoice != null && claims.pdfAPart() == 3) {
            EmbeddedFiles.add(edit, file, invoice.fileName(), invoice.relationship());
            invoice.announce(edit);
            return;
        }
        EmbeddedFiles.add(edit, file, file.name(), "Unspecified");
        if (invoice != null || Invoice.isFileName(file.name())) {
            Message doubt = invoice != null
                    ? Message.of("attachment.invoice-needs-pdfa-3").with("name", file.name())
                    : Message.of("attachment.not-an-invoice").with("name", file.name());
            draft.warn(new Warning(Warning.Kind.CONFORMANCE, doubt));
        }
    }

    private static boolean allows(Claims claims, Attachment file) {
        boolean isEarlyPdfA = file.pdfAPart() == 1 || file.pdfAPart() == 2;
        return switch (claims.pdfAPart()) {
            case 1 -> false;
            case 2 -> isEarlyPdfA;
            case 4 -> isEarlyPdfA || file.pdfAPart() == 4 || !claims.pdfALevel().isEmpty();
            default -> true;
        };
    }
}
