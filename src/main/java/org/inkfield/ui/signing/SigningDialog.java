package org.inkfield.ui.signing;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import org.inkfield.signing.Certification;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.markup.signature.Pictures;

/** Shows a {@link SigningForm}. It stays open until the file is signed, so that a refusal can be put right. */
final class SigningDialog {
    final Dialog<ButtonType> dialog = new Dialog<>();

    @FXML
    private Pane identity;

    @FXML
    private Node look;

    @FXML
    private ImageView preview;

    @FXML
    private Button handwriting;

    @FXML
    private ComboBox<String> reason;

    @FXML
    private TextField place;

    @FXML
    private TitledPane more;

    @FXML
    private ChoiceBox<Certification> certification;

    @FXML
    private TextField timestamp;

    @FXML
    private Label consequence;

    @FXML
    private Label problem;

    @FXML
    private Node progress;

    SigningDialog(
            SigningForm form,
            Dialogs dialogs,
            Pictures pictures,
            Path suggestion,
            Consumer<SigningForm.Result> signed) {
        Words words = Words.of(SigningDialog.class);
        var sign = new ButtonType(words.get("sign"), ButtonBar.ButtonData.OK_DONE);
        Parent content = Views.load(this, "signing");
        DialogPane pane = Views.setUp(dialog, words.get("title"), content, sign, ButtonType.CANCEL);
        Views.style(pane, SigningDialog.class, "signing");
        var who = new IdentityPane(form.identity, dialogs);
        identity.getChildren().add(who.root);
        content.disableProperty().bind(form.busy);

        Views.showWhen(look, new SimpleBooleanProperty(form.isVisible()));
        preview.imageProperty().bind(form.preview.map(SigningDialog::image));
        handwriting
                .textProperty()
                .bind(Bindings.when(form.handwriting.isNull())
                        .then(words.get("handwriting.add"))
                        .otherwise(words.get("handwriting.remove")));
        handwriting.setOnAction(event -> form.handwriting.set(
                form.handwriting.get() == null ? pictures.forDigitalSignature().orElse(null) : null));
        reason.getItems()
                .setAll(
                        form.reasons().isEmpty()
                                ? List.of(
                                        words.get("reason.agree"),
                                        words.get("reason.author"),
                                        words.get("reason.checked"))
                                : form.reasons());
        form.reason.bind(reason.getEditor().textProperty());
        form.location.bind(place.textProperty());
        form.timestamp.bind(timestamp.textProperty());
        certification.getItems().setAll(Certification.values());
        certification.setConverter(Views.shownAs(level -> words.get("level." + level), ""));
        certification.valueProperty().bindBidirectional(form.certification);
        certification.setDisable(!form.mayCertify());
        more.setExpanded(form.certification.get() != Certification.NOT_CERTIFIED);
        consequence.setText(form.consequence());
        problem.textProperty().bind(form.problem);
        Views.showWhen(problem, form.problem.isNotEmpty());
        Views.showWhen(progress, form.busy);

        Node button = pane.lookupButton(sign);
        button.setId("sign");
        button.disableProperty().bind(form.canSign().not());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            form.sign(suggestion, result -> {
                dialog.close();
                signed.accept(result);
            });
        });
        who.inhabit(dialog, more.expandedProperty(), form.problem, form.busy);
    }

    private static Image image(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        var image = new WritableImage(width, height);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        PixelFormat.getIntArgbInstance(),
                        picture.getRGB(0, 0, width, height, null, 0, width),
                        0,
                        width);
        return image;
    }
}
