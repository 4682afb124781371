package org.inkfield.ui.verify;

import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.signature.Protection;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.document.feature.MenuGroup;
import org.inkfield.ui.document.feature.SidePanel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Gives a signed document its banner and its panel of signatures. Other documents get nothing. */
public final class VerifyFeature implements Feature {
    private static final String PANEL = "signatures";

    private @Nullable TrustedCertificates trusted;

    @Override
    public void attach(DocumentTab tab) {
        Document document = tab.session().state().document().original();
        if (!Protection.seemsSigned(document, document.catalog())) {
            return;
        }
        if (trusted == null) {
            trusted = new TrustedCertificates(tab.workbench().folders().config().resolve("trusted-certificates"));
        }
        Words words = Words.of(VerifyFeature.class);
        var verifying = new Verifying(tab, trusted);
        tab.addPanel(
                new SidePanel(PANEL, words.get("panel"), Feather.PEN_TOOL, () -> new SignaturesPanel(verifying).root));
        tab.addCommands(
                MenuGroup.VIEW_PANELS, Command.of("show-signatures", words.get("panel"), () -> tab.showPanel(PANEL)));
        Command details = Command.of("signature-details", words.get("details"), () -> tab.showPanel(PANEL));
        boolean isFillable = Protection.read(document, document.catalog()).allows(Change.FILL);
        Runnable tell = () -> tab.file().showNotice(verifying.verdicts.get().notice(isFillable, details));
        verifying.verdicts.addListener((verdicts, before, now) -> tell.run());
        tell.run();
        verifying.start();
    }
}
