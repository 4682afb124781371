package org.inkfield.ui.verify;

import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.problem.Message;
import org.inkfield.ui.controls.Command;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.verify.Summary;
import org.inkfield.verify.cms.Certificates;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A card for each signature, in the order of signing, and then the certificates that the user trusts. */
final class SignaturesPanel {
    private static final Words WORDS = Words.of(SignaturesPanel.class);

    final ScrollPane root;

    private final Verifying verifying;
    private final VBox cards = new VBox();

    SignaturesPanel(Verifying verifying) {
        this.verifying = verifying;
        cards.setId("signature-cards");
        root = new ScrollPane(cards);
        root.setFitToWidth(true);
        root.getStyleClass().add("signatures");
        Views.style(root, SignaturesPanel.class, "panel");
        verifying.verdicts.addListener((verdicts, before, now) -> show(now));
        show(verifying.verdicts.get());
    }

    private void show(Verdicts verdicts) {
        List<Node> nodes = cards.getChildren();
        nodes.clear();
        if (verdicts.checks().isEmpty()) {
            nodes.add(text(verdicts.notice(false).text(), "detail"));
        } else if (verdicts.isEdited()) {
            nodes.add(text(WORDS.get("panel.edited"), "verdict"));
        }
        verdicts.checks().forEach(check -> nodes.add(card(check, Standing.of(check, verdicts.isEdited()))));
        nodes.add(Command.of("trust-certificate", WORDS.get("trust"), verifying::trustCertificate)
                .button());
        if (!verifying.trusted.all().isEmpty()) {
            nodes.add(text(WORDS.get("trusted"), "heading"));
            verifying.trusted.all().forEach(certificate -> nodes.add(row(certificate)));
        }
    }

    private Node card(SignatureCheck check, Standing standing) {
        var title = new HBox(new FontIcon(standing.icon), text(Problems.describe(Summary.heading(check)), "heading"));
        var head = new VBox(title, text(Problems.describe(check.verdict()), "verdict"));
        title.getStyleClass().add("line");
        head.getStyleClass().addAll("head", "tone-" + standing.tone.name().toLowerCase(Locale.ROOT));
        var card = new VBox(head);
        card.getStyleClass().add("signature");
        if (check.isIntact()
                && (check.changes() != SignatureCheck.Changes.NONE
                        || verifying.verdicts.get().isEdited())) {
            card.getChildren()
                    .add(Command.of(
                                    "show-signed-version",
                                    WORDS.get("signed-version"),
                                    () -> verifying.showSignedVersion(check))
                            .button());
        }
        for (Message line : Summary.particulars(check)) {
            card.getChildren().add(text(Problems.describe(line), "particular"));
        }
        check.details().forEach(line -> card.getChildren().add(text(Problems.describe(line), "detail")));
        return card;
    }

    private Node row(X509Certificate certificate) {
        String name = Certificates.name(certificate);
        Button remove = Views.iconOnly(
                new Button(), Feather.TRASH_2, WORDS.get("distrust").replace("{name}", name));
        remove.setId("distrust");
        remove.setOnAction(event -> verifying.distrust(certificate));
        var row = new HBox(text(name, "detail"), remove);
        row.getStyleClass().add("line");
        return row;
    }

    private static Label text(String words, String style) {
        var label = new Label(words);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.getStyleClass().add(style);
        HBox.setHgrow(label, Priority.ALWAYS);
        return label;
    }
}
