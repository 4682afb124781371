package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.inkfield.batch.Job;
import org.inkfield.style.PdfStandard;
import org.inkfield.ui.batch.model.Attachments;
import org.inkfield.ui.batch.model.JobDraft;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Asks which standards the documents must meet, and which files go inside them. */
final class StandardsPane {
    private static final Words WORDS = WizardControls.WORDS;
    private static final List<PdfStandard> ARCHIVAL = List.of(PdfStandard.PDF_A_2B, PdfStandard.PDF_A_3B);

    @FXML
    private Pane standards;

    @FXML
    private ComboBox<Optional<PdfStandard>> archival;

    @FXML
    private CheckBox accessible;

    @FXML
    private Pane attached;

    @FXML
    private Hyperlink attach;

    final Parent root;

    private final Wizard wizard;
    private List<Path> listed = List.of();
    private boolean showingJob;

    StandardsPane(Wizard wizard) {
        this.wizard = wizard;
        root = Views.load(this, "standards");
        standards.managedProperty().bind(standards.visibleProperty());
        attached.managedProperty().bind(attached.visibleProperty());
        archival.getItems().add(Optional.empty());
        ARCHIVAL.forEach(part -> archival.getItems().add(Optional.of(part)));
        archival.setConverter(Views.shownAs(
                part -> WORDS.get("archival." + part.map(PdfStandard::toString).orElse("none")), ""));
        wizard.draft.job().subscribe(job -> Optional.ofNullable(job).ifPresent(this::show));
        archival.valueProperty().addListener((value, before, now) -> require());
        accessible.setOnAction(event -> require());
        attach.setOnAction(event -> wizard.attachments.choose());
    }

    private void require() {
        if (!showingJob) {
            wizard.destination.require(archival.getValue().orElse(null), accessible.isSelected());
        }
    }

    private void show(Job job) {
        showingJob = true;
        // A PDF is not converted, so only a job that asks for a standard shows the choice for one.
        standards.setVisible(JobDraft.isMarkdown(job) || !job.standards().isEmpty());
        archival.setValue(job.standards().stream().filter(ARCHIVAL::contains).findFirst());
        accessible.setSelected(job.standards().contains(PdfStandard.PDF_UA_1));
        attached.setVisible(!job.attachments().isEmpty());
        if (!listed.equals(job.attachments())) {
            listed = job.attachments();
            attached.getChildren().setAll(listed.stream().map(this::line).toList());
        }
        showingJob = false;
    }

    private Node line(Path file) {
        String name = String.valueOf(file.getFileName());
        var lines = new TwoLines();
        lines.show(name, WORDS.get(Attachments.isPerDocument(file) ? "attached.each" : "attached.same"));
        Button remove = Views.iconOnly(new Button(), Feather.X, WORDS.get("attached.remove", name));
        remove.setOnAction(event -> {
            attach.requestFocus();
            wizard.attachments.remove(file);
        });
        var line = new HBox(new FontIcon(Feather.PAPERCLIP), lines.root, remove);
        line.getStyleClass().addAll("line", "attachment");
        return line;
    }
}
