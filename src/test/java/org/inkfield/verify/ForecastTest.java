package org.inkfield.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.Pdf;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.file.PdfFile;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.problem.Warning;
import org.inkfield.save.Save;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.style.Color;
import org.junit.jupiter.api.Test;

/** A save warns exactly when its file would not verify. */
class ForecastTest {
    private static final String WARNING = "signature.will-not-hold";
    private static final byte[] SIGNED = Contract.signed();

    private static void assertHolds(boolean holds, byte[] saved, List<Warning> warnings) {
        assertThat(Contract.first(saved).holds()).isEqualTo(holds);
        assertThat(warnings.stream().map(Warning::code).anyMatch(WARNING::equals))
                .isEqualTo(!holds);
    }

    private static void assertHolds(boolean holds, byte[] signed, Consumer<Pdf> change) {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(signed)) {
            change.accept(pdf);
            pdf.save(out);
            assertHolds(holds, out.toByteArray(), pdf.warnings());
        }
    }

    @Test
    void filling() {
        assertHolds(
                true,
                SIGNED,
                pdf -> pdf.form().set("name", "سارة").set("amount", "5").lock());
    }

    @Test
    void redrawingASignedValueThatShowedAnother() {
        assertHolds(true, SIGNED, pdf -> pdf.form().regenerate());
        byte[] stale = Contract.update(Contract.unsigned())
                .put(Contract.AMOUNT_LOOK, Contract.showing("900"))
                .bytes();
        assertHolds(
                false,
                new OtherSigner(Party.ALICE).sign(stale),
                pdf -> pdf.form().regenerate());
    }

    @Test
    void anItemOnSignedText() {
        for (int y : new int[] {300, 698}) {
            List<Warning> warnings = new ArrayList<>();
            try (PdfFile file = PdfFile.open(Source.of(SIGNED), "", false, warnings::add)) {
                var draft = new Draft(file.document(), FontLibrary.bundled(), warnings::add);
                PlacedItems.write(
                        draft,
                        List.of(Item.create(
                                1, new Box(72, y, 200, 14), Content.Text.of("Pay 900 euros", 12, Color.BLACK))));
                var out = new ByteArrayOutputStream();
                Forecast.finish(draft, Save.Mode.APPEND).write(out, warnings::add);
                assertHolds(y == 300, out.toByteArray(), warnings);
            }
        }
    }

    @Test
    void aFurtherSignatureOnSignedText() {
        var bob = Identity.of(Party.BOB.keys().getPrivate(), Party.BOB.chain(), null);
        for (Signing signing : List.of(
                Signing.invisibly(),
                Signing.inField("here"),
                Signing.inNewField("free", 1, new Box(72, 300, 200, 30)),
                Signing.inNewField("over", 1, new Box(72, 690, 200, 30)))) {
            var out = new ByteArrayOutputStream();
            try (Pdf pdf = Contract.open(SIGNED)) {
                pdf.sign(bob, signing, out);
                assertHolds(
                        !Contract.verify(out.toByteArray()).get(1).field().equals("over"),
                        out.toByteArray(),
                        pdf.warnings());
            }
        }
    }

    @Test
    void whatWasWrongBeforeIsNoNews() {
        try (Pdf pdf = Contract.open(Contract.overdrawn(SIGNED))) {
            pdf.form().set("name", "Bob");
            pdf.save(new ByteArrayOutputStream());
            assertThat(pdf.warnings()).extracting(Warning::code).doesNotContain(WARNING);
        }
    }
}
