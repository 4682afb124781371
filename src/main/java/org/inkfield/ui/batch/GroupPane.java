package org.inkfield.ui.batch;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Pane;
import org.inkfield.batch.Job;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.ui.batch.model.Grouping;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** Asks whether a row makes a document, or all rows that share a column's value do. */
final class GroupPane {
    private static final Words WORDS = WizardControls.WORDS;

    @FXML
    private ComboBox<String> group;

    @FXML
    private Pane groupNeeded;

    @FXML
    private Hyperlink groupSuggestion;

    final Parent root;

    private final Wizard wizard;
    private final Grouping grouping;
    private boolean showingJob;

    GroupPane(Wizard wizard) {
        this.wizard = wizard;
        this.grouping = wizard.sources.grouping;
        root = Views.load(this, "group");
        Views.showWhen(root, Bindings.isNotEmpty(grouping.columns()));
        Views.showWhen(groupNeeded, grouping.needed());
        groupSuggestion.textProperty().bind(grouping.suggestion().map(column -> WORDS.get("group.use", column)));
        Views.showWhen(groupSuggestion, grouping.suggestion().map(column -> !column.isEmpty()));
        groupSuggestion.setOnAction(event -> {
            group.requestFocus();
            wizard.sources.groupBy(grouping.suggestion().getValue());
        });
        group.setConverter(Views.shownAs(
                column -> column.isEmpty()
                        ? WORDS.get("group.none")
                        : WORDS.get("group.column", WizardControls.oneLine(column)),
                ""));
        grouping.columns().subscribe(this::show);
        wizard.draft.job().subscribe(job -> show());
        group.valueProperty().addListener((value, before, column) -> {
            if (column != null && !showingJob) {
                wizard.sources.groupBy(column);
            }
        });
    }

    private void show() {
        showingJob = true;
        List<String> choices =
                Stream.concat(Stream.of(""), grouping.columns().stream()).toList();
        if (!group.getItems().equals(choices)) {
            group.getItems().setAll(choices);
        }
        String wanted = wizard.draft.current().map(Job::groupBy).orElse("");
        String spelt = wanted.isEmpty() ? null : NameFolding.find(wanted, grouping.columns());
        group.setValue(spelt == null ? wanted : spelt);
        showingJob = false;
    }
}
