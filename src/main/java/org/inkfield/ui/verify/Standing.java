package org.inkfield.ui.verify;

import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.ui.controls.Notice.Tone;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** How far a signature vouches for what the window shows, from the worst to the best. Only the last looks like good news. */
enum Standing {
    BROKEN(Tone.DANGER, Feather.X_OCTAGON),
    REVOKED(Tone.DANGER, Feather.X_OCTAGON),
    CHANGED(Tone.DANGER, Feather.ALERT_OCTAGON),
    UNVERIFIABLE(Tone.WARNING, Feather.ALERT_TRIANGLE),
    UNTRUSTED(Tone.WARNING, Feather.ALERT_TRIANGLE),
    WEAK(Tone.WARNING, Feather.ALERT_TRIANGLE),
    /** Filling is allowed, but it replaced what the signer had before them. */
    OVERWRITTEN(Tone.WARNING, Feather.ALERT_TRIANGLE),

    /** A comment can add words to a page. */
    COMMENTED(Tone.WARNING, Feather.ALERT_TRIANGLE),
    EDITED(Tone.NEUTRAL, Feather.EDIT_2),
    FOLLOWED(Tone.NEUTRAL, Feather.INFO),
    VALID(Tone.INFORMATION, Feather.CHECK_CIRCLE);

    final Tone tone;

    @SuppressWarnings("ImmutableEnumChecker") // It is a constant of an enum.
    final Ikon icon;

    Standing(Tone tone, Ikon icon) {
        this.tone = tone;
        this.icon = icon;
    }

    static Standing of(SignatureCheck check, boolean hasUnsavedEdits) {
        if (!check.isIntact()) {
            return check.verdict().code().equals("verify.verdict-unverifiable") ? UNVERIFIABLE : BROKEN;
        }
        if (check.revocation() == SignatureCheck.Revocation.REVOKED) {
            return REVOKED;
        }
        if (!check.areChangesAllowed()) {
            return CHANGED;
        }
        if (!check.isTrusted() || !check.weakAlgorithms().isEmpty()) {
            return check.isTrusted() ? WEAK : UNTRUSTED;
        }
        if (says(check, "verify.overwritten") || says(check, "verify.not-redrawn")) {
            return OVERWRITTEN;
        }
        if (says(check, "verify.annotated") || says(check, "verify.annotations-changed")) {
            return COMMENTED;
        }
        if (hasUnsavedEdits) {
            return EDITED;
        }
        return check.changes() == Changes.NONE ? VALID : FOLLOWED;
    }

    private static boolean says(SignatureCheck check, String code) {
        return check.details().stream().anyMatch(detail -> detail.code().equals(code));
    }
}
