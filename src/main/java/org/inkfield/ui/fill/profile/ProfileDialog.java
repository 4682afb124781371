package org.inkfield.ui.fill.profile;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** The dialog in which the user gives, changes or erases their details. */
public final class ProfileDialog {
    private final Words words = Words.of(ProfileDialog.class);
    private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    private final Map<Detail, TextField> inputs = new EnumMap<>(Detail.class);
    private final Dialog<Profile> dialog = new Dialog<>();

    @FXML
    private GridPane grid;

    @FXML
    private Label problem;

    private ProfileDialog(Profile profile) {
        var save = new ButtonType(words.get("save"), ButtonBar.ButtonData.OK_DONE);
        var erase = new ButtonType(words.get("erase"), ButtonBar.ButtonData.LEFT);
        DialogPane pane =
                Views.setUp(dialog, words.get("title"), Views.load(this, "profile"), erase, save, ButtonType.CANCEL);
        Views.style(pane, ProfileDialog.class, "profile");
        for (Detail detail : Detail.values()) {
            add(detail, profile.get(detail));
        }
        pane.lookupButton(erase).addEventFilter(ActionEvent.ACTION, event -> {
            inputs.values().forEach(TextField::clear);
            event.consume();
        });
        pane.lookupButton(save).addEventFilter(ActionEvent.ACTION, event -> {
            if (birthDate().isEmpty()) {
                refuseDate();
                event.consume();
            }
        });
        dialog.setResultConverter(button -> save.equals(button) ? entered() : null);
        // The dialog gives its default button the focus as it opens.
        dialog.setOnShown(event -> Platform.runLater(input(Detail.GIVEN_NAME)::requestFocus));
    }

    public static void edit(ProfileStore store, Dialogs dialogs) {
        var editor = new ProfileDialog(store.profile());
        dialogs.show(editor.dialog).ifPresent(changed -> {
            if (!store.save(changed)) {
                dialogs.tell(editor.words.get("unsaved"), editor.words.get("unsaved.detail", store.file()));
            }
        });
    }

    private void add(Detail detail, String value) {
        var input = new TextField(value);
        input.setId(detail.key());
        if (detail == Detail.BIRTH_DATE) {
            input.setPromptText(Dates.pattern(locale).toLowerCase(Locale.ROOT));
            input.setText(Dates.parse(value, locale)
                    .map(date -> Dates.numeric(date, locale))
                    .orElse(value));
        }
        var label = new Label(words.get(detail.key()));
        label.setLabelFor(input);
        int column = inputs.size() % 2;
        int row = inputs.size() / 2 * 2;
        grid.add(label, column, row);
        grid.add(input, column, row + 1);
        inputs.put(detail, input);
    }

    /** Returns the date as it is stored, or nothing if what was typed is no date. */
    private Optional<String> birthDate() {
        String typed = input(Detail.BIRTH_DATE).getText();
        return typed.isBlank() ? Optional.of("") : Dates.parse(typed, locale).map(LocalDate::toString);
    }

    private void refuseDate() {
        TextField input = input(Detail.BIRTH_DATE);
        problem.setText(words.get("bad-date", input.getPromptText()));
        input.pseudoClassStateChanged(PseudoClass.getPseudoClass("danger"), true);
        input.requestFocus();
    }

    private Profile entered() {
        Map<Detail, String> details = new EnumMap<>(Detail.class);
        inputs.forEach((detail, input) -> details.put(detail, input.getText()));
        details.put(Detail.BIRTH_DATE, birthDate().orElse(""));
        return new Profile(details);
    }

    private TextField input(Detail detail) {
        return Objects.requireNonNull(inputs.get(detail));
    }
}
