package org.inkfield.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.inkfield.Pdf;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.field.Field;
import org.inkfield.field.FieldKind;
import org.inkfield.file.PdfFile;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.inspection.FormKind;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.page.PageTree;
import org.inkfield.problem.PdfException;
import org.inkfield.save.Save;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.style.Color;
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
    void ordinaryWorkOnARealFormAfterSigningIsCalledWhatItIs() throws IOException {
        List<String> wrong = new ArrayList<>();
        int forms = 0;
        for (Corpus.Entry entry : everyFile()) {
            byte[] signed = signedForm(entry);
            if (signed.length == 0) {
                continue;
            }
            forms++;
            byte[] filled = changed(
                    signed,
                    entry,
                    pdf -> pdf.form().fields().stream().limit(MOST_FILLED).forEach(field -> fill(pdf, field)));
            expect(filled, entry, Changes.FILLING, wrong);
            expect(changed(signed, entry, pdf -> pdf.form().lock()), entry, Changes.FILLING, wrong);
            expectWarnedUnlessItHolds(signed, entry, wrong);
            expect(commented(filled.length > 0 ? filled : signed, entry), entry, Changes.ANNOTATIONS, wrong);
        }
        assertThat(forms).isPositive();
        assertThat(wrong).isEmpty();
    }

    private static void expectWarnedUnlessItHolds(byte[] signed, Corpus.Entry entry, List<String> wrong) {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(signed, entry.password())) {
            pdf.form().regenerate();
            pdf.save(out);
            boolean isWarned =
                    pdf.warnings().stream().anyMatch(each -> each.code().equals("signature.will-not-hold"));
            try (Pdf saved = Contract.open(out.toByteArray(), entry.password())) {
                if (saved.inspect()
                                .verify(List.of(Party.ROOT.certificate()))
                                .get(0)
                                .holds()
                        == isWarned) {
                    wrong.add(entry.path().getFileName() + " redrawn, warned: " + isWarned);
                }
            }
        } catch (PdfException refused) {
            // Nothing was saved.
        }
    }

    /** A form may have had the values already, and then nothing has changed. */
    private static void expect(byte[] file, Corpus.Entry entry, Changes kind, List<String> wrong) {
        if (file.length > 0) {
            try (Pdf pdf = Contract.open(file, entry.password())) {
                SignatureCheck check =
                        pdf.inspect().verify(List.of(Party.ROOT.certificate())).get(0);
                if (!check.holds() || (check.changes() != kind && check.changes() != Changes.NONE)) {
                    wrong.add(entry.path().getFileName() + " " + kind + " "
                            + check.details().get(0));
                }
            }
        }
    }

    /** Returns nothing for a file that is no form, or cannot be signed. */
    private static byte[] signedForm(Corpus.Entry entry) throws IOException {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(Files.readAllBytes(entry.path()), entry.password())) {
            var info = pdf.inspect().info();
            if ((info.formKind() == FormKind.ACROFORM || info.formKind() == FormKind.STATIC_XFA)
                    && info.signatures().isEmpty()) {
                pdf.sign(
                        Identity.of(Party.ALICE.keys().getPrivate(), Party.ALICE.chain(), null),
                        Signing.invisibly(),
                        out);
            }
        } catch (PdfException forbidden) {
            return new byte[0];
        }
        return out.toByteArray();
    }

    /** Returns nothing where the change is refused. */
    private static byte[] changed(byte[] signed, Corpus.Entry entry, Consumer<Pdf> change) {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(signed, entry.password())) {
            change.accept(pdf);
            pdf.save(out);
            return out.toByteArray();
        } catch (PdfException refused) {
            return new byte[0];
        }
    }

    private static byte[] commented(byte[] signed, Corpus.Entry entry) {
        try (PdfFile file = PdfFile.open(Source.of(signed), entry.password(), false, warning -> {})) {
            var draft = new Draft(file.document(), FontLibrary.bundled(), warning -> {});
            // Some pages have no margin but the top right corner.
            Box page = PageTree.read(file.document(), file.document().catalog())
                    .page(1)
                    .geometry()
                    .displayed();
            var corner = new Box(page.width() - 14, page.height() - 8, 14, 8);
            PlacedItems.write(draft, List.of(Item.create(1, corner, Content.Text.of("ok", 5, Color.BLACK))));
            var out = new ByteArrayOutputStream();
            Save.finish(draft, Save.Mode.APPEND).write(out, warning -> {});
            return out.toByteArray();
        } catch (PdfException refused) {
            return new byte[0];
        }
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
