package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Pane;
import org.inkfield.batch.Job;
import org.inkfield.batch.Outcome;
import org.inkfield.ui.batch.model.Running;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.ListCells;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** Shows a run's progress, its result and its bad rows. */
final class RunPage {
    private static final Words WORDS = WizardControls.WORDS;

    @FXML
    private Label runTitle;

    @FXML
    private ProgressBar progress;

    @FXML
    private Label totals;

    @FXML
    private Button showOutput;

    @FXML
    private Label runProblem;

    @FXML
    private ScrollPane notesPane;

    @FXML
    private Label runNotes;

    @FXML
    private Pane faultsPane;

    @FXML
    private Label faultsTitle;

    @FXML
    private Hyperlink copyFaults;

    @FXML
    private ListView<Running.Fault> faults;

    final Parent root;

    private final Wizard wizard;
    private final Running running;

    RunPage(Wizard wizard, Consumer<Job> show) {
        this.wizard = wizard;
        running = wizard.running;
        root = Views.load(this, "run");
        running.phase().subscribe(phase -> update());
        running.outcome().subscribe(outcome -> update());
        WizardControls.say(runProblem, running.problem());
        WizardControls.say(runNotes, running.notes());
        notesPane.prefViewportHeightProperty().bind(runNotes.heightProperty());
        Views.showWhen(notesPane, runNotes.visibleProperty());
        showOutput.managedProperty().bind(showOutput.visibleProperty());
        showOutput.setOnAction(event -> wizard.draft.current().ifPresent(show));
        faults.setItems(running.faults());
        faults.setCellFactory(list -> cell());
        faults.getSelectionModel().selectedItemProperty().addListener((value, before, fault) -> {
            if (fault != null) {
                wizard.preview.showRow(fault.row());
            }
        });
        Views.showWhen(faultsPane, Bindings.isNotEmpty(running.faults()));
        faultsTitle
                .textProperty()
                .bind(Bindings.size(running.faults()).map(count -> WORDS.get(wizard.draft.counted("faults"), count)));
        copyFaults.setOnAction(event -> Views.copy(running.report()));
    }

    private void update() {
        Running.Phase phase = running.phase().getValue();
        Outcome outcome = running.outcome().getValue();
        boolean merged = wizard.draft.current().filter(Job::isMerged).isPresent();
        long all = wizard.preview.rowCount().getValue();
        long done = outcome == null ? 0 : outcome.done();
        long kept = outcome == null ? 0 : outcome.written() + outcome.skipped();
        boolean finished = phase == Running.Phase.FINISHED;
        runTitle.setText(WORDS.get("run." + phase + (finished && kept < done ? ".faults" : "")));
        progress.setProgress(finished ? 1 : (double) done / Math.max(all, 1));
        if (outcome == null || phase.isActive()) {
            totals.setText(WORDS.get(wizard.draft.counted("totals.progress"), done, all));
        } else {
            totals.setText(describe(outcome, merged, finished, all));
        }
        showOutput.setText(WORDS.get(merged ? "show.file" : "show.folder"));
        showOutput.setVisible(kept > 0 && (merged ? finished : !phase.isActive()));
    }

    private String describe(Outcome outcome, boolean merged, boolean finished, long all) {
        Path name = wizard.draft
                .current()
                .flatMap(Job::output)
                .map(Path::getFileName)
                .orElse(null);
        if (merged) {
            return finished && outcome.written() > 0
                    ? WORDS.get(wizard.draft.counted("totals.merged"), outcome.written(), name)
                    : WORDS.get("totals.unmerged");
        }
        return WORDS.get("totals.files", outcome.written(), name)
                + (outcome.skipped() > 0 ? " " + WORDS.get("totals.kept", outcome.skipped()) : "")
                + (finished
                        ? ""
                        : "\n" + WORDS.get(wizard.draft.counted("totals.left"), Math.max(0, all - outcome.done())));
    }

    private ListCell<Running.Fault> cell() {
        var lines = new TwoLines();
        lines.second.setWrapText(true);
        return ListCells.of(lines.root, fault -> lines.show(running.placeOf(fault), fault.cause()));
    }
}
