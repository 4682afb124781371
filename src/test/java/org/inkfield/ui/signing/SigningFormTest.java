package org.inkfield.ui.signing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.annotation.item.Content;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Point;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signed;
import org.inkfield.signing.Signers;
import org.inkfield.signing.Signing;
import org.inkfield.style.Color;
import org.inkfield.testing.TestForm;
import org.inkfield.testing.TestPdf;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.document.session.State;
import org.inkfield.ui.fill.model.EntriesPart;
import org.inkfield.ui.markup.model.SizedPicture;
import org.inkfield.ui.testing.ScriptedDialogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SigningFormTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Jobs jobs = new Jobs(Runnable::run, Runnable::run);
    private final IdentityChoice identity = new IdentityChoice(dialogs, jobs);
    private final List<SigningForm.Result> results = new ArrayList<>();

    @TempDir
    Path folder;

    private SigningForm form(String entries) {
        Document document = TestPdf.open(new TestForm()
                .field("/FT/Tx/T(name)/Ff 2")
                .field("/FT/Sig/T(here)" + entries)
                .bytes());
        State state = State.of(document, List.of(EntriesPart.ENTRIES));
        return new SigningForm(
                new SigningTask(state, FontLibrary.bundled(), Signing.inField("here")), identity, dialogs, jobs);
    }

    private void unlock(Identity... identities) {
        identity.file.set(Signers.write(folder.resolve("me.p12"), Signers.PASSWORD, identities));
        identity.unlock(Signers.PASSWORD.clone());
    }

    @Test
    void signsOnlyWithAnUnlockedKeyThatIsFit() {
        SigningForm form = form("");
        unlock(Signers.identity(Signers.EC, Signers.certificate("Old", Signers.EC, -2, -1)), Signers.USUAL);
        assertThat(identity.chosen.get().name()).isEqualTo(Signers.NAME);
        assertThat(form.canSign().get()).isTrue();

        identity.chosen.set(identity.identities.get(0));
        assertThat(identity.problem.get()).contains("expired");
        assertThat(form.canSign().get()).isFalse();

        char[] wrong = "wrong".toCharArray();
        identity.unlock(wrong);
        assertThat(identity.problem.get()).contains("password");
        assertThat(wrong).containsOnly('\0');
        assertThat(form.canSign().get()).isFalse();
    }

    @Test
    void offersTheKeyThatAJobNames() {
        identity.wanted = "Second";
        unlock(Signers.USUAL, Signers.identity("Second", Signers.RSA));
        assertThat(identity.chosen.get().name()).isEqualTo("Second");
    }

    @Test
    void aRefusalCanBePutRight() throws IOException {
        SigningForm form = form("/Lock<</Action/All>>/SV<</Ff 8/Reasons[(Agreed)]/MDP<</P 2>>>>");
        Path target = folder.resolve("signed.pdf");
        unlock(Signers.USUAL);
        assertThat(form.consequence()).contains("locks fields", "One required field is still empty");
        form.sign(target, results::add);
        assertThat(form.problem.get()).contains("Agreed");
        assertThat(dialogs.asked()).isEmpty();

        form.reason.set(form.reasons().get(0));
        dialogs.answer(target);
        form.sign(target, results::add);
        assertThat(results).extracting(SigningForm.Result::file).containsExactly(target);
        assertThat(Signed.in(Files.readAllBytes(target))
                        .get(0)
                        .transform("DocMDP")
                        .getInt("P"))
                .isEqualTo(2);
        form.close();
        assertThat(identity.identities).isEmpty();
    }

    @Test
    void thePreviewShowsTheHandwritingAndTellsOfACharacterThatNoFontHas() {
        SigningForm form = form("");
        var line = new Content.Ink(List.of(List.of(new Point(0, 0.5), new Point(1, 0.5))), Color.rgb(0xFF0000));
        form.handwriting.set(new SizedPicture(line, 100, 30));
        BufferedImage picture = form.preview.get();
        assertThat(picture.getRGB(picture.getWidth() / 5, picture.getHeight() / 2))
                .isEqualTo(0xFFFF0000);
        form.location.set("\uE123");
        assertThat(form.problem.get()).contains("U+E123");
    }

    @Test
    void aNewIdentityIsChosenAtOnceAndSaidToBeSelfSigned() {
        dialogs.answer(folder.resolve("new.p12"));
        assertThat(identity.create("سارة", "", "long enough".toCharArray())).isTrue();
        assertThat(identity.chosen.get().name()).isEqualTo("سارة");
        assertThat(IdentityChoice.describe(identity.chosen.get())).contains("Nobody vouches");
    }
}
