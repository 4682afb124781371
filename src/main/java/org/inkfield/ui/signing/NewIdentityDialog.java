package org.inkfield.ui.signing;

import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import org.inkfield.signing.key.SelfSigned;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** Asks for the name and the password of a self-signed identity, and says what one is worth. */
final class NewIdentityDialog {
    private static final int SHORTEST_PASSWORD = 8;

    final Dialog<ButtonType> dialog = new Dialog<>();

    @FXML
    private TextField ownName;

    @FXML
    private TextField organisation;

    @FXML
    private PasswordField newPassword;

    @FXML
    private PasswordField repeated;

    @FXML
    private Label advice;

    @FXML
    private Label keeping;

    NewIdentityDialog(IdentityChoice choice) {
        Words words = Words.of(NewIdentityDialog.class);
        var create = new ButtonType(words.get("create.action"), ButtonBar.ButtonData.OK_DONE);
        DialogPane pane = Views.setUp(
                dialog, words.get("create.title"), Views.load(this, "new-identity"), create, ButtonType.CANCEL);
        Views.style(pane, NewIdentityDialog.class, "signing");
        keeping.setText(words.get("create.keeping", SelfSigned.YEARS));

        BooleanBinding isShort = newPassword.lengthProperty().lessThan(SHORTEST_PASSWORD);
        BooleanBinding differs = newPassword.textProperty().isNotEqualTo(repeated.textProperty());
        advice.textProperty()
                .bind(Bindings.when(isShort)
                        .then(words.get("create.short", SHORTEST_PASSWORD))
                        .otherwise(Bindings.when(differs)
                                .then(words.get("create.differs"))
                                .otherwise("")));
        Node button = pane.lookupButton(create);
        button.setId("create");
        button.disableProperty()
                .bind(isShort.or(differs)
                        .or(Bindings.createBooleanBinding(
                                () -> ownName.getText().isBlank(), ownName.textProperty())));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!choice.create(
                    ownName.getText().strip(),
                    organisation.getText().strip(),
                    newPassword.getText().toCharArray())) {
                event.consume();
            }
        });
        dialog.setOnShown(event -> ownName.requestFocus());
        dialog.setOnHidden(event -> {
            newPassword.clear();
            repeated.clear();
        });
    }
}
