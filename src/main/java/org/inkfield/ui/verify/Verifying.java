package org.inkfield.ui.verify;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.inkfield.file.Revision;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.Cancellation;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.BackgroundJob;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.verify.Verifier;
import org.inkfield.verify.cms.Certificates;
import org.jspecify.annotations.Nullable;

/** Verifies one document in the background, and again whenever it is saved or the trusted certificates change. */
final class Verifying {
    private static final Words WORDS = Words.of(Verifying.class);
    private static final long LARGEST_IN_MEMORY = 32 << 20;
    private static final int MOST_LISTED = 5;

    final ObjectProperty<Verdicts> verdicts =
            new SimpleObjectProperty<>(new Verdicts(Verdicts.Stage.CHECKING, List.of(), false));
    final TrustedCertificates trusted;

    private final DocumentTab tab;
    private final Dialogs dialogs;
    private @Nullable BackgroundJob running;
    private int round;

    Verifying(DocumentTab tab, TrustedCertificates trusted) {
        this.tab = tab;
        this.trusted = trusted;
        this.dialogs = tab.workbench().dialogs();
        InvalidationListener again = changed -> start();
        trusted.all().addListener(again);
        tab.file().lastSavedProperty().addListener((saved, before, now) -> start());
        tab.session()
                .modifiedProperty()
                .addListener(
                        (modified, before, now) -> verdicts.set(verdicts.get().edited(now)));
        tab.onClose(() -> {
            trusted.all().removeListener(again);
            stop();
        });
    }

    private void stop() {
        round++;
        if (running != null) {
            running.cancel();
        }
    }

    void start() {
        stop();
        int own = round;
        show(own, Verdicts.Stage.CHECKING, List.of());
        Supplier<Revision> stored = tab.file().stored();
        List<X509Certificate> roots = List.copyOf(trusted.all());
        running = tab.workbench()
                .jobs()
                .run(
                        WORDS.get("job"),
                        job -> {
                            try (Revision whole = stored.get()) {
                                return Verifier.verify(whole, roots, new Cancellation(job::isCancelled));
                            }
                        },
                        checks -> show(own, Verdicts.Stage.DONE, checks),
                        failure -> {
                            show(own, Verdicts.Stage.FAILED, List.of());
                            if (own == round
                                    && !(failure instanceof PdfException e
                                            && e.kind() == PdfException.Kind.CANCELLED)) {
                                dialogs.fail(WORDS.get("failed.heading"), failure);
                            }
                        });
    }

    private void show(int ofRound, Verdicts.Stage stage, List<SignatureCheck> checks) {
        if (ofRound == round) {
            verdicts.set(new Verdicts(stage, checks, tab.session().isModified()));
        }
    }

    /** Opens it in a tab of its own. One that is large, or needs its password again, is first saved as a file. */
    void showSignedVersion(SignatureCheck check) {
        Supplier<Revision> stored = tab.file().stored();
        Path suggestion = tab.file().sibling(WORDS.get("signed-version.ending"));
        if (check.signedLength() <= LARGEST_IN_MEMORY
                && !tab.session().state().document().isEncrypted()) {
            Supplier<byte[]> bytes = () -> {
                var out = new ByteArrayOutputStream();
                write(stored, check, out);
                return out.toByteArray();
            };
            tab.workbench().openNew(String.valueOf(suggestion.getFileName()), bytes, opened -> {});
            return;
        }
        dialogs.saveFile(WORDS.get("signed-version.save"), suggestion, List.of(FileKind.pdf()))
                .ifPresent(target -> tab.workbench()
                        .jobs()
                        .run(
                                WORDS.get("signed-version.save"),
                                job -> {
                                    AtomicFile.write(target, out -> write(stored, check, out));
                                    return target;
                                },
                                tab.workbench()::open,
                                failure -> dialogs.fail(WORDS.get("signed-version.failed"), failure)));
    }

    private static void write(Supplier<Revision> stored, SignatureCheck check, OutputStream out) {
        try (Revision whole = stored.get()) {
            Verifier.writeSigned(whole, check, out);
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    /** The certificate comes from a file and never from the document, where a forger would put their own. */
    void trustCertificate() {
        FileKind kind = FileKind.of(WORDS.get("trust.files"), "*.pem", "*.crt", "*.cer", "*.der", "*.p7b", "*.p7c");
        dialogs.openFile(WORDS.get("trust.title"), List.of(kind))
                .ifPresent(file -> attempt(() -> {
                    List<X509Certificate> found = Certificates.read(file);
                    String listed = found.stream()
                            .limit(MOST_LISTED)
                            .map(each ->
                                    Certificates.name(each) + "\nSHA-256: " + TrustedCertificates.fingerprint(each))
                            .collect(Collectors.joining("\n\n"));
                    if (dialogs.confirm(
                            WORDS.get("trust.heading", found.size()),
                            WORDS.get("trust.message") + "\n\n" + listed,
                            WORDS.get("trust.action"))) {
                        trusted.add(found);
                    }
                }));
    }

    void distrust(X509Certificate certificate) {
        attempt(() -> trusted.remove(certificate));
    }

    private void attempt(Runnable change) {
        try {
            change.run();
        } catch (PdfException refusal) {
            dialogs.fail(WORDS.get("trust.failed"), refusal);
        }
    }
}
