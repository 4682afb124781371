package org.inkfield.ui.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Notice.Tone;
import org.inkfield.ui.document.OpenFile;
import org.inkfield.ui.testing.Journey;
import org.inkfield.verify.Contract;
import org.inkfield.verify.Party;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyJourneyTest {
    @TempDir
    Path home;

    private Journey open(byte[] pdf) throws Exception {
        return Journey.start(home, Files.write(home.resolve("contract.pdf"), pdf))
                .settle();
    }

    private void trustRoot(Journey journey) throws Exception {
        journey.dialogs()
                .answer(
                        Files.write(
                                home.resolve("root.cer"),
                                Party.ROOT.certificate().getEncoded()),
                        "Trust");
        journey.choose("show-signatures").click("#trust-certificate").settle();
    }

    private static List<Notice> notices(Journey journey) {
        OpenFile file = journey.tab().file();
        return journey.get(() -> List.copyOf(file.notices()));
    }

    private static void assertBanner(Journey journey, Tone tone, String words) {
        assertThat(notices(journey.settle())).singleElement().satisfies(notice -> {
            assertThat(notice.text()).contains(words);
            assertThat(notice.tone()).isEqualTo(tone);
        });
    }

    @Test
    void onlyATrustedSignatureOfWhatIsShownLooksGood() throws Exception {
        try (Journey journey = open(Contract.signed())) {
            assertBanner(journey, Tone.WARNING, "Nothing proves who signed");
            trustRoot(journey);
            assertBanner(journey, Tone.INFORMATION, "Signed by Alice 李, and unchanged");
            journey.click(1, 100, 610).type("Bob").press(KeyCode.TAB);
            assertBanner(journey, Tone.NEUTRAL, "unsaved changes");
            journey.choose("save");
            assertBanner(journey, Tone.NEUTRAL, "added to after a signature");
        }
        try (Journey journey = open(Contract.signed())) {
            assertBanner(journey, Tone.INFORMATION, "You can fill");
            journey.choose("show-signatures").click("#distrust");
            assertBanner(journey, Tone.WARNING, "not trusted");
        }
    }

    @Test
    void aSignedValueThatWasReplacedDoesNotLookGood() throws Exception {
        try (Journey journey = open(Contract.signed())) {
            trustRoot(journey);
            journey.click(1, 200, 570).type("0").press(KeyCode.TAB);
            journey.choose("save");
            assertBanner(journey, Tone.WARNING, "Values were changed");
        }
    }

    @Test
    void anOverdrawnDocumentShowsItsSignedVersion() throws Exception {
        try (Journey journey = open(Contract.overdrawn(Contract.signed()))) {
            trustRoot(journey);
            assertBanner(journey, Tone.DANGER, "may not be what was signed");
            journey.click("#show-signed-version").settle();
            assertThat(journey.tab().file().name()).isEqualTo("contract (signed version).pdf");
            assertBanner(journey, Tone.INFORMATION, "unchanged");
        }
    }

    @Test
    void anUnsignedDocumentGetsNeitherBannerNorPanel() throws Exception {
        try (Journey journey = open(Contract.unsigned())) {
            assertThat(notices(journey)).isEmpty();
            assertThat(journey.get(() -> journey.stage().getScene().getRoot().lookupAll("#signatures-panel")))
                    .isEmpty();
        }
    }

    @Test
    void nothingLooksGoodBeforeItIsKnown() {
        assertThat(new Verdicts(Verdicts.Stage.CHECKING, List.of(), false)
                        .notice(true)
                        .tone())
                .isEqualTo(Tone.NEUTRAL);
        assertThat(new Verdicts(Verdicts.Stage.FAILED, List.of(), false)
                        .notice(true)
                        .tone())
                .isEqualTo(Tone.WARNING);
    }
}
