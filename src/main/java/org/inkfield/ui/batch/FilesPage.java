package org.inkfield.ui.batch;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Pane;
import org.inkfield.batch.Job;
import org.inkfield.sample.Starter;
import org.inkfield.ui.batch.model.JobDraft;
import org.inkfield.ui.batch.model.RowsSummary;
import org.inkfield.ui.batch.model.Sources;
import org.inkfield.ui.batch.model.Target;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.MenuItems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** Asks for the template and the rows. */
final class FilesPage {
    private static final Words WORDS = WizardControls.WORDS;

    @FXML
    private Label templateName;

    @FXML
    private Label templateDetail;

    @FXML
    private Button chooseTemplate;

    @FXML
    private Hyperlink edit;

    @FXML
    private MenuButton starters;

    @FXML
    private Pane groupSlot;

    @FXML
    private Label templateProblem;

    @FXML
    private Pane layoutLine;

    @FXML
    private Label layoutName;

    @FXML
    private Hyperlink chooseLayout;

    @FXML
    private Hyperlink removeLayout;

    @FXML
    private Label rowsName;

    @FXML
    private Label rowsDetail;

    @FXML
    private Button chooseRows;

    @FXML
    private Hyperlink reload;

    @FXML
    private Pane sheetLine;

    @FXML
    private ComboBox<String> sheet;

    @FXML
    private Pane encodingLine;

    @FXML
    private ComboBox<Charset> encoding;

    @FXML
    private Label rowsProblem;

    @FXML
    private Label rowsNotes;

    final Parent root;

    private final Wizard wizard;
    private final Sources sources;
    private final ObservableValue<@Nullable Job> job;
    private boolean showingJob;

    FilesPage(Wizard wizard, Consumer<Path> editor) {
        this.wizard = wizard;
        this.sources = wizard.sources;
        this.job = wizard.draft.job();
        root = Views.load(this, "files");
        bindTemplate();
        bindRows();
        bindChoices();
        offerStarters();
        groupSlot.getChildren().add(new GroupPane(wizard).root);
        Views.showWhen(groupSlot, groupSlot.getChildren().get(0).visibleProperty());
        Views.showWhen(edit, job.map(JobDraft::isMarkdown).orElse(false));
        edit.setOnAction(event -> wizard.draft.current().map(Job::template).ifPresent(editor));
    }

    private void offerStarters() {
        for (Starter.Kind kind : Starter.Kind.values()) {
            var languages = new Menu(WORDS.get("starter." + kind));
            for (String language : Starter.LANGUAGES) {
                Runnable start = () -> wizard.startFrom(new Starter(kind, language));
                languages.getItems().add(MenuItems.of(WORDS.get("starter." + language), start));
            }
            starters.getItems().add(languages);
        }
    }

    /** Returns the button for what is still missing. */
    Optional<Node> nextToChoose() {
        Job now = job.getValue();
        return Optional.ofNullable(now == null ? chooseTemplate : now.rows().isEmpty() ? chooseRows : null);
    }

    /** Moves the focus on from the button that has just done its work, but not out of a list that is being tried. */
    void leaveButtons(Node next) {
        if (root.getScene().getFocusOwner() instanceof Button) {
            next.requestFocus();
        }
    }

    private void bindTemplate() {
        WizardControls.name(templateName, job.map(Job::template), WORDS.get("template.none"));
        templateDetail
                .textProperty()
                .bind(Bindings.createStringBinding(this::describeTemplate, job, sources.targets(), sources.busy()));
        WizardControls.say(templateProblem, sources.templateProblem());
        chooseTemplate.setOnAction(event -> wizard.chooser.chooseTemplate());
        ObservableValue<Path> layout = job.map(now -> now.layout().orElse(null));
        layoutName.textProperty().bind(layout.map(file -> WORDS.get("layout", file.getFileName())));
        Views.showWhen(layoutName, removeLayout.visibleProperty());
        chooseLayout
                .textProperty()
                .bind(layout.map(file -> WORDS.get("layout.change")).orElse(WORDS.get("layout.choose")));
        Views.showWhen(layoutLine, job.map(now -> !JobDraft.isMarkdown(now)).orElse(false));
        Views.showWhen(removeLayout, layout.map(file -> true).orElse(false));
        chooseLayout.setOnAction(event -> wizard.chooser.chooseLayout());
        removeLayout.setOnAction(event -> sources.useLayout(null));
    }

    private String describeTemplate() {
        Job now = job.getValue();
        List<Target> targets = sources.targets().getValue();
        boolean busy = sources.busy().getValue();
        if (now == null || targets == null) {
            return WORDS.get(busy ? "reading" : "template.kinds");
        }
        String count = WORDS.get("targets." + WizardControls.kind(now), targets.size());
        return wizard.isUnsaved(now) ? WORDS.get("template.unsaved", count) : count;
    }

    private void bindRows() {
        ObservableValue<Path> rows = job.map(now -> now.rows().orElse(null));
        WizardControls.name(rowsName, rows, WORDS.get("rows.none"));
        rowsDetail
                .textProperty()
                .bind(Bindings.createStringBinding(this::describeRows, job, sources.summary(), sources.busy()));
        chooseRows.disableProperty().bind(job.map(now -> false).orElse(true));
        chooseRows.setOnAction(event -> wizard.chooser.chooseRows());
        Views.showWhen(reload, rows.map(file -> true).orElse(false));
        reload.setOnAction(event -> sources.reload());
        WizardControls.say(rowsProblem, sources.rowsProblem());
        WizardControls.say(rowsNotes, sources.notes());
    }

    private String describeRows() {
        RowsSummary summary = sources.summary().getValue();
        boolean reading = sources.busy().getValue()
                && wizard.draft.current().flatMap(Job::rows).isPresent();
        return summary == null
                ? WORDS.get(reading ? "reading" : "rows.kinds")
                : WORDS.get(
                        wizard.draft.counted("rows.size"),
                        summary.rowCount(),
                        summary.columns().size());
    }

    private void bindChoices() {
        Views.showWhen(sheetLine, Bindings.size(sources.sheets()).greaterThan(1));
        Views.showWhen(encodingLine, sources.asksEncoding());
        encodingLine.visibleProperty().addListener((value, before, asked) -> {
            if (asked) {
                leaveButtons(encoding);
            }
        });
        String choose = WORDS.get("encoding.choose");
        sheet.setConverter(Views.shownAs(name -> name.isEmpty() ? WORDS.get("sheet.best") : name, choose));
        var encodings = new LinkedHashMap<Charset, String>();
        for (String name : WORDS.get("encodings").split(" ", -1)) {
            if (Charset.isSupported(name)) {
                encodings.put(Charset.forName(name), WORDS.get("encoding." + name) + " (" + name + ")");
            }
        }
        encoding.getItems().setAll(encodings.keySet());
        encoding.setConverter(Views.shownAs(charset -> encodings.getOrDefault(charset, charset.name()), choose));
        sources.sheets().subscribe(this::showChoices);
        job.subscribe(now -> showChoices());
        onChoice(sheet, sources::useSheet);
        onChoice(encoding, sources::useEncoding);
    }

    private void showChoices() {
        showingJob = true;
        List<String> names =
                Stream.concat(Stream.of(""), sources.sheets().stream()).toList();
        if (!sheet.getItems().equals(names)) {
            sheet.getItems().setAll(names);
        }
        sheet.setValue(wizard.draft.current().map(Job::sheet).orElse(""));
        encoding.setValue(wizard.draft.current().flatMap(Job::encoding).orElse(null));
        showingJob = false;
    }

    private <T> void onChoice(ComboBox<T> box, Consumer<T> action) {
        box.valueProperty().addListener((value, before, chosen) -> {
            if (chosen != null && !showingJob) {
                action.accept(chosen);
            }
        });
    }
}
