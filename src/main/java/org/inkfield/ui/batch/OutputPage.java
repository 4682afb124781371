package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import org.inkfield.batch.Job;
import org.inkfield.ui.batch.model.Destination;
import org.inkfield.ui.batch.model.JobDraft;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** Asks where the documents go and how they are written. */
final class OutputPage {
    private static final Words WORDS = WizardControls.WORDS;

    @FXML
    private RadioButton separate;

    @FXML
    private RadioButton merged;

    @FXML
    private Label placeName;

    @FXML
    private Label placeDetail;

    @FXML
    private Button choosePlace;

    @FXML
    private Label patternTitle;

    @FXML
    private TextField pattern;

    @FXML
    private MenuButton insert;

    @FXML
    private Label example;

    @FXML
    private Label patternObstacle;

    @FXML
    private Label labelsApart;

    @FXML
    private Pane standardsSlot;

    @FXML
    private CheckBox flatten;

    @FXML
    private CheckBox shrink;

    @FXML
    private Hyperlink more;

    @FXML
    private Pane rareFlags;

    @FXML
    private CheckBox signed;

    @FXML
    private CheckBox rewrite;

    @FXML
    private CheckBox readOnly;

    @FXML
    private CheckBox signatures;

    final Parent root;

    private final Destination destination;
    private final Map<Job.Flag, CheckBox> flags;
    private int anchor;
    private int caret;

    OutputPage(Wizard wizard) {
        destination = wizard.destination;
        root = Views.load(this, "output");
        flags = Map.of(
                Job.Flag.FLATTEN, flatten,
                Job.Flag.SHRINK, shrink,
                Job.Flag.REWRITE, rewrite,
                Job.Flag.IGNORE_READ_ONLY, readOnly,
                Job.Flag.BREAK_SIGNATURES, signatures);
        ObservableValue<@Nullable Job> job = wizard.draft.job();
        job.subscribe(now -> Optional.ofNullable(now).ifPresent(this::show));
        WizardControls.name(placeName, job.map(now -> now.output().orElse(null)), "");
        placeDetail
                .textProperty()
                .bind(job.map(now -> now.output().orElse(null))
                        .map(Path::getParent)
                        .map(Path::toString));
        WizardControls.say(example, destination.example());
        WizardControls.say(patternObstacle, destination.obstacle());
        merged.selectedProperty().addListener((value, before, on) -> {
            if (wizard.draft.current().filter(now -> now.isMerged() != on).isPresent()) {
                destination.merge(on);
            }
        });
        choosePlace.setOnAction(event -> destination.choosePlace());
        pattern.textProperty().addListener((value, before, text) -> {
            if (wizard.draft
                    .current()
                    .filter(now -> !now.namePattern().equals(text))
                    .isPresent()) {
                destination.usePattern(text);
            }
        });
        flags.forEach((flag, box) -> box.setOnAction(event -> destination.set(flag, box.isSelected())));
        signed.setOnAction(event -> destination.sign(signed.isSelected()));
        rareFlags.managedProperty().bind(rareFlags.visibleProperty());
        Views.showWhen(more, rareFlags.visibleProperty().not());
        more.setOnAction(event -> {
            rareFlags.setVisible(true);
            signed.requestFocus();
        });
        offerColumns(wizard.matching.columns());
        separate.textProperty().bind(WizardControls.counted(wizard.draft, "output.separate"));
        WizardControls.say(
                labelsApart,
                job.map(now -> !now.isMerged() && wizard.sources.makesLabels() ? WORDS.get("labelsApart") : ""));
        standardsSlot.getChildren().add(new StandardsPane(wizard).root);
        // A form shows its attachments among the rare options, and Markdown has no use for the options of forms.
        ObservableValue<Boolean> markdown = job.map(JobDraft::isMarkdown).orElse(false);
        Views.showWhen(standardsSlot, markdown.flatMap(on -> on ? markdown : rareFlags.visibleProperty()));
        Stream.of(shrink, rewrite, readOnly, signatures).forEach(box -> Views.showWhen(box, markdown.map(on -> !on)));
    }

    void takeFocus() {
        (merged.isSelected() ? merged : separate).requestFocus();
    }

    private void show(Job job) {
        (job.isMerged() ? merged : separate).setSelected(true);
        patternTitle.setText(WORDS.get(job.isMerged() ? "pattern.bookmarks" : "pattern.files"));
        String usual = Destination.defaultPattern(job);
        pattern.setPromptText(job.isMerged() ? usual.replaceFirst("\\.pdf$", "") : usual);
        if (!pattern.getText().equals(job.namePattern())) {
            pattern.setText(job.namePattern());
        }
        flags.forEach((flag, box) -> box.setSelected(job.has(flag)));
        signed.setSelected(job.signing().isPresent());
        if (signed.isSelected()
                || rewrite.isSelected()
                || readOnly.isSelected()
                || signatures.isSelected()
                || (!JobDraft.isMarkdown(job)
                        && !(job.attachments().isEmpty() && job.standards().isEmpty()))) {
            rareFlags.setVisible(true);
        }
    }

    private void offerColumns(ObservableList<String> columns) {
        // A text field forgets its caret when the menu takes the focus.
        pattern.selectionProperty().addListener((value, before, range) -> {
            if (pattern.isFocused()) {
                anchor = range.getStart();
                caret = range.getEnd();
            }
        });
        Runnable fill = () -> {
            insert.getItems().setAll(item(WORDS.get("insert.number"), "#"), item(WORDS.get("insert.padded"), "####"));
            insert.getItems().add(new SeparatorMenuItem());
            columns.forEach(column -> insert.getItems().add(item(WizardControls.oneLine(column), column)));
        };
        columns.subscribe(fill);
        fill.run();
    }

    private MenuItem item(String text, String name) {
        return MenuItems.of(text, () -> {
            int start = Math.min(anchor, pattern.getLength());
            int end = Math.min(caret, pattern.getLength());
            pattern.requestFocus();
            pattern.replaceText(start, end, "{" + name + "}");
        });
    }
}
