package org.inkfield.ui.markup.signature;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polyline;
import org.inkfield.geometry.Point;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.shape.SceneShapes;
import org.inkfield.ui.markup.model.SizedPicture;

/** The pad on which a signature is drawn, or into which a picture of one is loaded. */
final class SignatureDialog {
    final Dialog<SizedPicture> dialog = new Dialog<>();
    private final DrawnSignature signature;
    private final Node placeButton;

    @FXML
    private Region pad;

    @FXML
    private Group ink;

    @FXML
    private ImageView picture;

    @FXML
    private Node prompt;

    @FXML
    private Button clear;

    @FXML
    private Button load;

    @FXML
    private Label explanation;

    SignatureDialog(DrawnSignature signature, Supplier<Optional<byte[]>> importer) {
        this.signature = signature;
        Words words = Words.of(SignatureDialog.class);
        var place = new ButtonType(words.get("place"), ButtonBar.ButtonData.OK_DONE);
        var pane = Views.setUp(dialog, words.get("title"), Views.load(this, "signature"), place, ButtonType.CANCEL);
        dialog.setResultConverter(
                button -> place.equals(button) ? signature.result().orElse(null) : null);
        Views.style(pane, SignatureDialog.class, "signature");
        placeButton = pane.lookupButton(place);
        pad.setOnMousePressed(event -> change(() -> signature.penDown(point(event))));
        pad.setOnMouseDragged(event -> change(() -> signature.penTo(point(event))));
        dialog.setOnShown(event -> (signature.isEmpty() ? load : placeButton).requestFocus());
        clear.setOnAction(event -> change(signature::clear));
        load.setOnAction(event -> change(() -> importer.get().ifPresent(signature::use)));
        show();
    }

    /** Returns the dialog without its warning that a picture proves nothing. */
    Dialog<SizedPicture> forDigitalSignature() {
        explanation.setText(Words.of(SignatureDialog.class).get("explanation.digital"));
        return dialog;
    }

    private Point point(MouseEvent event) {
        return new Point(
                Math.max(2, Math.min(event.getX(), pad.getWidth() - 2)),
                Math.max(2, Math.min(event.getY(), pad.getHeight() - 2)));
    }

    private void change(Runnable change) {
        change.run();
        show();
    }

    private void show() {
        ink.getChildren().clear();
        for (List<Point> stroke : signature.strokes()) {
            var line = new Polyline(stroke.get(0).x() - 0.1, stroke.get(0).y());
            stroke.forEach(point -> line.getPoints().addAll(point.x(), point.y()));
            line.getStyleClass().add("stroke");
            line.setStroke(SceneShapes.color(DrawnSignature.INK));
            ink.getChildren().add(line);
        }
        byte[] file = signature.picture();
        picture.setImage(file.length == 0 ? null : new Image(new ByteArrayInputStream(file)));
        prompt.setVisible(signature.isEmpty());
        clear.setDisable(signature.isEmpty());
        placeButton.setDisable(signature.isEmpty());
    }
}
