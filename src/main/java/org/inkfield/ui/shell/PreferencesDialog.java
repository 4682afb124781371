package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.inkfield.geometry.Unit;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.settings.Settings;
import org.inkfield.ui.settings.Theme;

/** The settings dialog. It has no Apply, because each change shows at once in the window behind it. */
final class PreferencesDialog {
    private static final Words WORDS = Words.of(PreferencesDialog.class);

    @FXML
    private SegmentedButton theme;

    @FXML
    private SegmentedButton unit;

    @FXML
    private ComboBox<PreferencesModel.Language> language;

    @FXML
    private CheckBox scripts;

    @FXML
    private ListView<Path> fonts;

    @FXML
    private Button addFont;

    @FXML
    private Button preferFont;

    @FXML
    private Button removeFont;

    @FXML
    private Label unsaved;

    final Dialog<ButtonType> dialog = new Dialog<>();

    PreferencesDialog(Settings settings, Dialogs dialogs) {
        var model = new PreferencesModel(settings, dialogs);
        var done = new ButtonType(WORDS.get("settings.done"), ButtonBar.ButtonData.CANCEL_CLOSE);
        Views.setUp(dialog, WORDS.get("settings.title"), Views.load(this, "preferences"), done);
        offer(theme, Theme.values(), settings.themeProperty());
        offer(unit, Unit.values(), settings.unitProperty());

        language.getItems().setAll(model.languages());
        language.setValue(
                new PreferencesModel.Language(settings.languageProperty().get()));
        language.valueProperty()
                .addListener((value, before, now) -> settings.languageProperty().set(now.tag()));

        scripts.setSelected(settings.scriptsProperty().get());
        scripts.selectedProperty()
                .addListener((value, before, now) -> settings.scriptsProperty().set(now));

        fonts.setItems(settings.fontFiles());
        fonts.setCellFactory(list -> {
            ListCell<Path> cell = ListCells.of((row, font) -> row.setText(model.describe(font)));
            // The reason why a font is not in use may need the list's scroll bar.
            cell.setPrefWidth(Region.USE_COMPUTED_SIZE);
            return cell;
        });
        MultipleSelectionModel<Path> selection = fonts.getSelectionModel();
        addFont.setOnAction(event -> model.addFonts());
        preferFont.disableProperty().bind(selection.selectedIndexProperty().lessThan(1));
        preferFont.setOnAction(event -> {
            Path font = selection.getSelectedItem();
            model.prefer(font);
            selection.select(font);
        });
        removeFont.disableProperty().bind(selection.selectedItemProperty().isNull());
        removeFont.setOnAction(event -> settings.fontFiles().remove(selection.getSelectedItem()));

        unsaved.setText(WORDS.get("settings.unsaved", settings.stored().file()));
        Views.showWhen(unsaved, settings.stored().unsavedProperty());
    }

    private static <E extends Enum<E>> void offer(SegmentedButton row, E[] choices, ObjectProperty<E> setting) {
        for (E choice : choices) {
            var button = new ToggleButton(WORDS.get("settings.choice." + choice));
            button.setId(choice.name().toLowerCase(Locale.ROOT) + "-choice");
            button.setSelected(choice == setting.get());
            button.selectedProperty().addListener((selected, before, now) -> {
                if (now) {
                    setting.set(choice);
                }
            });
            button.setOnAction(event -> button.setSelected(true));
            row.getButtons().add(button);
        }
    }
}
