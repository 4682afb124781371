package org.inkfield.ui.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Notice;
import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.feather.Feather;

/**
 * What is known about a document's signatures at one moment.
 *
 * @param checks the findings about the file as it was last read or saved
 * @param isEdited whether the window shows changes that the file lacks
 */
record Verdicts(Stage stage, List<SignatureCheck> checks, boolean isEdited) {
    static final String NOTICE = "signed";

    private static final Words WORDS = Words.of(Verdicts.class);

    enum Stage {
        CHECKING,
        FAILED,
        DONE
    }

    Verdicts edited(boolean now) {
        return new Verdicts(stage, checks, now);
    }

    /** Sums up by the worst signature. */
    Notice notice(boolean isFillable, Command... actions) {
        if (stage == Stage.CHECKING) {
            return new Notice(NOTICE, Notice.Tone.NEUTRAL, Feather.CLOCK, WORDS.get("checking"), List.of());
        }
        if (checks.isEmpty()) {
            return Notice.warning(
                    NOTICE, Feather.ALERT_TRIANGLE, WORDS.get(stage == Stage.FAILED ? "failed" : "gone"), actions);
        }
        Standing worst = checks.stream()
                .map(check -> Standing.of(check, isEdited))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<String> signers = checks.stream()
                .filter(check -> check.kind() != SignatureCheck.Kind.TIME_STAMP)
                .map(SignatureCheck::signer)
                .distinct()
                .toList();
        boolean isSound = worst.compareTo(Standing.FOLLOWED) >= 0;
        if (isSound && signers.isEmpty()) {
            return new Notice(NOTICE, Notice.Tone.NEUTRAL, Feather.CLOCK, WORDS.get("only-stamped"), List.of(actions));
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(WORDS.get("banner." + worst.name().toLowerCase(Locale.ROOT))
                .replace("{signers}", String.join(", ", signers)));
        if (isSound && checks.stream().anyMatch(check -> check.revocation() == SignatureCheck.Revocation.UNCHECKED)) {
            sentences.add(WORDS.get("unchecked"));
        }
        if (isEdited && worst != Standing.EDITED) {
            sentences.add(WORDS.get("edited"));
        } else if (!isEdited && worst.tone != Notice.Tone.DANGER) {
            sentences.add(WORDS.get(isFillable ? "fillable" : "final"));
        }
        return new Notice(NOTICE, worst.tone, worst.icon, String.join(" ", sentences), List.of(actions));
    }
}
