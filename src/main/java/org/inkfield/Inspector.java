package org.inkfield;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.file.PdfFile;
import org.inkfield.file.Revision;
import org.inkfield.file.Verification;
import org.inkfield.file.gate.FileFinding;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.geometry.Box;
import org.inkfield.info.DocumentInfo;
import org.inkfield.info.EncryptionFacts;
import org.inkfield.info.FontInventory;
import org.inkfield.info.Metadata;
import org.inkfield.info.Portfolio;
import org.inkfield.info.SignatureFacts;
import org.inkfield.inspection.CheckReport;
import org.inkfield.inspection.Finding;
import org.inkfield.inspection.FormKind;
import org.inkfield.inspection.Info;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Value;
import org.inkfield.page.PageGeometry;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Message;
import org.inkfield.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** Tells a document's properties, checks its file's soundness and verifies its signatures. */
public final class Inspector {
    private record Report(List<Finding> findings, int objectCount, int streamCount) implements CheckReport {}

    private final OpenDocument document;

    Inspector(OpenDocument document) {
        this.document = document;
    }

    /** Returns the properties of the document as it now stands. An impossible date gives a warning. */
    public Info info() {
        return document.call(() -> survey(document.settled().snapshot()));
    }

    /**
     * Reads every object and decodes every stream of the file as it was opened, and returns all that deviates from ISO
     * 32000's file syntax. Pictures are not decoded, and the content of pages and fonts is not judged.
     */
    public CheckReport check() {
        PdfFile file = document.file();
        if (file == null) {
            return new Report(List.of(), 0, 0);
        }
        return document.call(() -> {
            Verification verification = Verification.of(file, document.draft().cancellation());
            List<Finding> findings = new ArrayList<>(verification.findings());
            Document opened = file.document();
            if (verification.isComplete()
                    && PageTree.read(opened, opened.catalog()).count() == 0) {
                findings.add(new FileFinding(Finding.Severity.ERROR, 0, -1, "7.7.3", Message.of("page.no-pages")));
            }
            return new Report(List.copyOf(findings), verification.objects(), verification.streams());
        });
    }

    /** Verifies the signatures as {@link #verify(Collection)} does, trusting only the system's certificates. */
    public List<SignatureCheck> verify() {
        return verify(List.of());
    }

    /**
     * Verifies the signatures of the file as it was opened, without the changes made since, and returns the findings in
     * the order of signing. An unsigned file gives none. Nothing is fetched from the network.
     *
     * @param trusted certificates of authorities or of single signers, to be trusted besides the system's
     */
    public List<SignatureCheck> verify(Collection<X509Certificate> trusted) {
        PdfFile file = document.file();
        if (file == null) {
            return List.of();
        }
        return document.call(() -> {
            try (Revision whole = Revision.of(file)) {
                return Verifier.verify(whole, trusted, document.draft().cancellation());
            }
        });
    }

    /** Writes the version of the file that one of its signatures signed. One that is not intact is refused. */
    public void saveSignedVersion(SignatureCheck signature, Path target) {
        AtomicFile.write(target, out -> saveSignedVersion(signature, out));
    }

    /** Writes the version of the file that one of its signatures signed to a stream, and leaves it open. */
    public void saveSignedVersion(SignatureCheck signature, OutputStream target) {
        PdfFile file = document.file();
        document.run(() -> {
            if (file == null) {
                throw Verifier.noSignedVersion();
            }
            try (Revision whole = Revision.of(file)) {
                Verifier.writeSigned(whole, signature, target);
                target.flush();
            } catch (IOException e) {
                throw IoRefusals.writing(e);
            }
        });
    }

    private Info survey(Document current) {
        PdfFile file = document.file();
        if (file != null) {
            file.hasLoops();
        }
        AcroForm form = AcroForm.read(current);
        var fonts = new FontInventory(current);
        fonts.add(form.dictionary());
        List<Box> pages = new ArrayList<>();
        for (int number = 1; number <= form.pages().count(); number++) {
            Dictionary page = form.pages().withInherited(number);
            pages.add(PageGeometry.read(current, page).displayed());
            fonts.add(page);
        }
        var metadata = new Metadata(current, document::warn);
        Dictionary perms = current.dictionary(current.catalog().get("Perms"));
        return new DocumentInfo(
                current.version(),
                List.copyOf(pages),
                metadata.entries(),
                metadata.created(),
                metadata.modified(),
                fonts.fonts(),
                file == null ? 0 : file.revisions(),
                EncryptionFacts.of(current),
                signatures(form, file),
                perms.has("UR3") || perms.has("UR"),
                kindOf(form),
                form.fields().size(),
                Portfolio.files(current));
    }

    private List<Info.Signature> signatures(AcroForm form, @Nullable PdfFile file) {
        Document current = form.document();
        List<Info.Signature> found = new ArrayList<>();
        for (FormField field : form.fields()) {
            if (field.isSigned()) {
                found.add(SignatureFacts.of(current, field.name(), field.inherited("V"), file, document::warn));
            }
        }
        Value certification = SignatureFacts.certification(current);
        if (!current.dictionary(certification).isEmpty() && found.stream().noneMatch(Info.Signature::certifies)) {
            found.add(0, SignatureFacts.of(current, "", certification, file, document::warn));
        }
        return List.copyOf(found);
    }

    private static FormKind kindOf(AcroForm form) {
        if (form.isDynamic()) {
            return FormKind.DYNAMIC_XFA;
        }
        if (form.fields().isEmpty()) {
            return FormKind.NONE;
        }
        return form.dictionary().has("XFA") ? FormKind.STATIC_XFA : FormKind.ACROFORM;
    }
}
