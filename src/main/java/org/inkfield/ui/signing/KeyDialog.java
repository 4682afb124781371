package org.inkfield.ui.signing;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.inkfield.problem.PdfException;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** Asks who signs a batch, and where its time stamps come from. */
public final class KeyDialog {
    /** An identity that can sign until it is released, and how it signs. */
    public record Unlocked(Identity identity, Signing signing, Runnable release) {}

    private final Dialog<Unlocked> dialog = new Dialog<>();
    private @Nullable Unlocked unlocked;

    @FXML
    private Pane identity;

    @FXML
    private TextField timestamp;

    @FXML
    private Label problem;

    private KeyDialog(IdentityChoice choice, Signing signing, Dialogs dialogs) {
        Words words = Words.of(KeyDialog.class);
        var start = new ButtonType(words.get("batch.start"), ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = Views.setUp(dialog, words.get("title"), Views.load(this, "key"), start, ButtonType.CANCEL);
        Views.style(pane, KeyDialog.class, "signing");
        var who = new IdentityPane(choice, dialogs);
        identity.getChildren().add(who.root);
        who.inhabit(dialog, problem.textProperty());
        Views.showWhen(problem, problem.textProperty().isNotEmpty());
        Node button = pane.lookupButton(start);
        button.setId("sign");
        button.disableProperty().bind(choice.isReady().not());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                unlocked = new Unlocked(
                        Objects.requireNonNull(choice.chosen.get()),
                        SigningForm.stamped(signing, timestamp.getText()),
                        choice::lock);
            } catch (PdfException e) {
                problem.setText(Problems.describe(e));
                event.consume();
            }
        });
        dialog.setResultConverter(pressed -> start.equals(pressed) ? unlocked : null);
    }

    /** Starts with the key that a job names, if any. */
    public static Optional<Unlocked> ask(
            Signing signing, Optional<Path> keyFile, String keyName, Dialogs dialogs, Jobs jobs) {
        var choice = new IdentityChoice(dialogs, jobs);
        keyFile.ifPresent(choice.file::set);
        choice.wanted = keyName;
        Optional<Unlocked> answer = dialogs.show(new KeyDialog(choice, signing, dialogs).dialog);
        if (answer.isEmpty()) {
            choice.lock();
        }
        return answer;
    }
}
