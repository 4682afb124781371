package org.inkfield.ui.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import org.inkfield.signing.Identity;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** The part of the signing dialog in which an identity is chosen, unlocked or created. */
final class IdentityPane {
    private static final int MOST_SLOTS = 8;

    final Node root;

    @FXML
    private ChoiceBox<IdentityChoice.Kind> keyKind;

    @FXML
    private Button createIdentity;

    @FXML
    private Node fileRow;

    @FXML
    private Label keyFile;

    @FXML
    private Button chooseKey;

    @FXML
    private ChoiceBox<Integer> slot;

    @FXML
    private Node secretRow;

    @FXML
    private PasswordField secret;

    @FXML
    private Button unlock;

    @FXML
    private ComboBox<Identity> identities;

    @FXML
    private Label about;

    @FXML
    private Label keyProblem;

    IdentityPane(IdentityChoice choice, Dialogs dialogs) {
        Words words = Words.of(IdentityPane.class);
        root = Views.load(this, "identity");
        keyKind.getItems().setAll(IdentityChoice.kinds());
        keyKind.setConverter(Views.shownAs(kind -> words.get("kind." + kind), ""));
        keyKind.valueProperty().bindBidirectional(choice.kind);
        createIdentity.setOnAction(event -> dialogs.show(new NewIdentityDialog(choice).dialog));

        BooleanBinding hasFile = choice.kind.isNotEqualTo(IdentityChoice.Kind.SYSTEM);
        BooleanBinding isToken = choice.kind.isEqualTo(IdentityChoice.Kind.TOKEN);
        Views.showWhen(fileRow, hasFile);
        keyFile.textProperty()
                .bind(choice.file
                        .map(Path::toString)
                        .orElse("")
                        .flatMap(path -> isToken.map(
                                token -> path.isEmpty() ? words.get(token ? "noLibrary" : "noFile") : path)));
        chooseKey.setOnAction(event -> {
            choice.chooseFile();
            secret.requestFocus();
        });
        Views.showWhen(slot, isToken);
        slot.getItems().setAll(IntStream.rangeClosed(0, MOST_SLOTS).boxed().toList());
        slot.setConverter(Views.shownAs(number -> words.get("slot", number), ""));
        slot.setValue(choice.slot.get());
        choice.slot.bind(slot.valueProperty());

        Views.showWhen(secretRow, choice.chosen.isNull());
        Views.showWhen(secret, hasFile);
        secret.promptTextProperty().bind(isToken.map(token -> words.get(token ? "pin" : "password")));
        secret.accessibleTextProperty().bind(secret.promptTextProperty());
        secretRow.disableProperty().bind(hasFile.and(choice.file.isNull()));
        unlock.disableProperty().bind(choice.busy);
        secret.setOnAction(event -> {
            event.consume();
            unlock.fire();
        });
        unlock.setOnAction(event -> {
            char[] typed = secret.getText().toCharArray();
            secret.clear();
            choice.unlock(typed);
        });

        Views.showWhen(identities, choice.chosen.isNotNull());
        identities.setItems(choice.identities);
        identities.setConverter(Views.shownAs(
                one -> choice.identities.size() > 1
                        ? words.get("identity.labelled", one.name(), one.label())
                        : one.name(),
                ""));
        identities.valueProperty().bindBidirectional(choice.chosen);
        Views.showWhen(about, choice.chosen.isNotNull());
        about.textProperty().bind(choice.chosen.map(IdentityChoice::describe));
        Views.showWhen(keyProblem, choice.problem.isNotEmpty());
        keyProblem.textProperty().bind(choice.problem);
    }

    /** Takes a dialog's first focus, and fits the dialog to its content as this pane or the other values change. */
    void inhabit(Dialog<?> dialog, ObservableValue<?>... others) {
        dialog.setOnShown(event -> Platform.runLater((secretRow.isDisabled() ? chooseKey : secret)::requestFocus));
        List<ObservableValue<?>> parts = new ArrayList<>(List.of(others));
        parts.addAll(List.of(keyProblem.textProperty(), identities.valueProperty(), keyKind.valueProperty()));
        for (ObservableValue<?> part : parts) {
            part.addListener((value, before, now) -> Platform.runLater(() -> {
                if (dialog.isShowing()) {
                    dialog.getDialogPane().getScene().getWindow().sizeToScene();
                }
            }));
        }
    }
}
