package org.inkfield.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.inkfield.Pdf;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.inspection.FormKind;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.problem.PdfException;
import org.inkfield.testing.Corpus;
import org.inkfield.testing.OtherReaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCorpusTest {
    private static final int MOST_FILLED = 60;

    /** The manifest lists only some of the folders. */
    private static List<Corpus.Entry> everyFile() throws IOException {
        List<Corpus.Entry> listed = Corpus.entries();
        try (Stream<Path> files = Files.walk(Corpus.folder())) {
            return files.filter(file -> file.toString().endsWith(".pdf"))
                    .sorted()
                    .map(file -> listed.stream()
                            .filter(entry -> entry.path().equals(file))
                            .findFirst()
                            .orElse(new Corpus.Entry(file, "", List.of())))
                    .toList();
        }
    }

    @Test
    void integrityIsJudgedAsPdfsigJudgesIt(@TempDir Path scratch) throws IOException {
        var readers = new OtherReaders(scratch);
        int signatures = 0;
        for (Corpus.Entry entry : everyFile()) {
            try (Pdf pdf = Contract.open(Files.readAllBytes(entry.path()), entry.password())) {
                List<Boolean> intact = pdf.inspect().verify().stream()
                        .map(SignatureCheck::isIntact)
                        .toList();
                assertThat(intact)
                        .as("%s", entry.path())
                        .containsExactlyInAnyOrderElementsOf(readers.popplerIntegrity(entry.path(), entry.password()));
                signatures += intact.size();
            }
        }
        assertThat(signatures).isPositive();
    }

    @Test
    void fillingARealFormAfterSigningIsCalledFilling() throws IOException {
        List<String> wrong = new ArrayList<>();
        int filled = 0;
        for (Corpus.Entry entry : everyFile()) {
            byte[] pdf = signedAndFilled(entry);
            if (pdf.length > 0) {
                filled++;
                SignatureCheck check = Contract.first(pdf);
                if (!check.holds() || check.changes() != SignatureCheck.Changes.FILLING) {
                    wrong.add(entry.path().getFileName() + " "
                            + check.details().subList(4, check.details().size()));
                }
            }
        }
        assertThat(filled).isPositive();
        assertThat(wrong).isEmpty();
    }

    /** Returns nothing for a file that is no form to sign and fill. */
    private static byte[] signedAndFilled(Corpus.Entry entry) throws IOException {
        byte[] original = Files.readAllBytes(entry.path());
        try (Pdf pdf = Contract.open(original, entry.password())) {
            var info = pdf.inspect().info();
            boolean isForm = info.formKind() == FormKind.ACROFORM || info.formKind() == FormKind.STATIC_XFA;
            if (!isForm
                    || info.encryption().isPresent()
                    || !info.signatures().isEmpty()
                    || !pdf.warnings().isEmpty()) {
                return new byte[0];
            }
        }
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(new OtherSigner(Party.ALICE).sign(original))) {
            var before = pdf.form().values();
            pdf.form().fields().stream().limit(MOST_FILLED).forEach(field -> fill(pdf, field));
            if (!pdf.form().values().equals(before)) {
                pdf.save(out);
            }
        }
        return out.toByteArray();
    }

    private static void fill(Pdf pdf, Field field) {
        if (!field.kind().holdsValue()
                || (field.kind() != FieldKind.TEXT
                        && field.options().isEmpty()
                        && field.kind() != FieldKind.CHECK_BOX)) {
            return;
        }
        try {
            pdf.form()
                    .set(
                            field.name(),
                            field.kind() == FieldKind.TEXT
                                    ? "17"
                                    : field.options().isEmpty()
                                            ? "true"
                                            : field.options()
                                                    .get(field.options().size() - 1)
                                                    .value());
        } catch (PdfException wantsAnotherValue) {
            // It stays as it is.
        }
    }
}
