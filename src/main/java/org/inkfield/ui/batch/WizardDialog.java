package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.inkfield.batch.Job;
import org.inkfield.geometry.Point;
import org.inkfield.ui.batch.model.Running;
import org.inkfield.ui.batch.model.Target;
import org.inkfield.ui.batch.model.Wizard;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.document.feature.Workbench;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The wizard's frame: the steps, the page of one beside the preview, and the buttons. Its result is a file to open. */
final class WizardDialog {
    private static final Words WORDS = WizardControls.WORDS;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final Duration BETWEEN_LOOKS = Duration.seconds(1);
    private static final double SMALLEST_WIDTH = 940;
    private static final double SMALLEST_HEIGHT = 580;

    @FXML
    private Pane steps;

    @FXML
    private StackPane pages;

    @FXML
    private StackPane previewSlot;

    @FXML
    private Pane footer;

    @FXML
    private Label saved;

    @FXML
    private Button openJob;

    @FXML
    private Button saveJob;

    @FXML
    private Button close;

    @FXML
    private Button back;

    @FXML
    private Button forward;

    final Dialog<Path> dialog = new Dialog<>();

    private final Wizard wizard;
    private final Workbench workbench;
    private final FilesPage files;
    private final ColumnsPage columns;
    private final OutputPage output;
    private final Map<Wizard.Step, Button> stepButtons = new EnumMap<>(Wizard.Step.class);

    WizardDialog(Wizard wizard, Workbench workbench) {
        this.wizard = wizard;
        this.workbench = workbench;
        frame(Views.load(this, "wizard"));
        files = new FilesPage(wizard, this::edit);
        columns = new ColumnsPage(wizard);
        output = new OutputPage(wizard);
        addStep(Wizard.Step.FILES, files.root);
        addStep(Wizard.Step.COLUMNS, columns.root);
        addStep(Wizard.Step.OUTPUT, output.root);
        addStep(Wizard.Step.RUN, new RunPage(wizard, this::showOutput).root);
        previewSlot.getChildren().add(new PreviewPane(wizard, this::pick).root);
        WizardControls.say(
                saved, wizard.savedAs().map(name -> name.isEmpty() ? "" : WORDS.get("saved", command(name))));
        steps.disableProperty().bind(columns.picker.root.visibleProperty());
        footer.disableProperty().bind(columns.picker.root.visibleProperty());
        openJob.setOnAction(event -> wizard.openJob());
        saveJob.setOnAction(event -> wizard.saveJob());
        close.setOnAction(event -> dialog.close());
        back.setOnAction(event -> wizard.goTo(stepBy(-1)));
        Stream.of(wizard.step(), wizard.furthest(), wizard.running.phase())
                .forEach(value -> value.subscribe(now -> update()));
        wizard.step().addListener((value, before, now) -> enterStep());
        wizard.sources
                .targets()
                .addListener((value, before, now) -> files.nextToChoose().ifPresent(Node::requestFocus));
        wizard.furthest().addListener((value, before, now) -> {
            if (before == Wizard.Step.FILES && wizard.step().getValue() == Wizard.Step.FILES) {
                files.leaveButtons(forward);
            }
        });
        dialog.setOnShown(event -> Platform.runLater(this::enterStep));
        watchFiles();
    }

    private void frame(Parent content) {
        // The wizard has buttons of its own, but a dialog without a cancelling type cannot be closed.
        DialogPane pane = new DialogPane() {
            @Override
            protected Node createButtonBar() {
                return new Pane();
            }
        };
        pane.getButtonTypes().add(ButtonType.CLOSE);
        pane.getStyleClass().add("wizard");
        pane.setContent(content);
        Views.style(pane, WizardDialog.class, "wizard");
        dialog.setDialogPane(pane);
        dialog.setTitle(WORDS.get("title"));
        dialog.setResizable(true);
        dialog.setResultConverter(pressed -> null);
        Stage stage = (Stage) pane.getScene().getWindow();
        stage.setMinWidth(SMALLEST_WIDTH);
        stage.setMinHeight(SMALLEST_HEIGHT);
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, request -> {
            if (isRunning()
                    && !workbench
                            .dialogs()
                            .confirm(WORDS.get("abandon"), WORDS.get("abandon.message"), WORDS.get("stop"))) {
                request.consume();
            }
        });
        pane.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && isRunning()) {
                key.consume();
                wizard.running.stop();
            }
        });
    }

    private void addStep(Wizard.Step step, Parent page) {
        var number = new Label(WORDS.get("step.number", stepButtons.size() + 1));
        number.getStyleClass().add("number");
        var button = new Button(WORDS.get("step." + step), number);
        button.getStyleClass().setAll("step");
        button.setOnAction(event -> wizard.goTo(step));
        if (!stepButtons.isEmpty()) {
            steps.getChildren().add(new FontIcon(Feather.CHEVRON_RIGHT));
        }
        steps.getChildren().add(button);
        stepButtons.put(step, button);
        page.visibleProperty().bind(wizard.step().map(step::equals));
        pages.getChildren().add(page);
    }

    private boolean isRunning() {
        return wizard.running.phase().getValue().isActive();
    }

    private Wizard.Step stepBy(int distance) {
        List<Wizard.Step> all = List.copyOf(stepButtons.keySet());
        return all.get(all.indexOf(wizard.step().getValue()) + distance);
    }

    private void update() {
        Wizard.Step step = wizard.step().getValue();
        Wizard.Step furthest = wizard.furthest().getValue();
        stepButtons.forEach((each, button) -> {
            button.pseudoClassStateChanged(CURRENT, each == step);
            button.setDisable(!wizard.canGoTo(each));
        });
        Stream.of(openJob, close).forEach(button -> button.setDisable(isRunning()));
        saveJob.setDisable(furthest != Wizard.Step.RUN);
        back.setDisable(step == Wizard.Step.FILES || isRunning());
        forward.setDisable(step != Wizard.Step.RUN && furthest.compareTo(step) <= 0);
        forward.setDefaultButton(!isRunning());
        if (step == Wizard.Step.RUN) {
            offerAfterStart();
        } else if (step == Wizard.Step.OUTPUT) {
            offer("start", wizard.launch::start);
        } else {
            offer("next", () -> wizard.goTo(stepBy(1)));
        }
    }

    private void offerAfterStart() {
        if (isRunning()) {
            offer("stop", wizard.running::stop);
        } else if (wizard.running.canResume()) {
            offer("resume", wizard.launch::resume);
        } else if (wizard.running.phase().getValue() == Running.Phase.FINISHED
                && wizard.running.faults().isEmpty()) {
            offer("done", dialog::close);
        } else {
            offer("again", wizard.launch::start);
        }
    }

    private void offer(String word, Runnable action) {
        forward.setText(WORDS.get(word));
        forward.setOnAction(event -> action.run());
    }

    private void enterStep() {
        wizard.preview.mark(Target.NONE);
        switch (wizard.step().getValue()) {
            case FILES -> files.nextToChoose().orElse(forward).requestFocus();
            case COLUMNS -> columns.takeFocus();
            case OUTPUT -> output.takeFocus();
            case RUN -> forward.requestFocus();
        }
    }

    private void pick(int page, Point point) {
        if (columns.picker.root.isVisible()) {
            wizard.matching.targetAt(page, point).ifPresent(columns.picker::point);
            columns.picker.takeFocus();
        }
    }

    private void showOutput(Job job) {
        Path place = job.output().orElseThrow().toAbsolutePath();
        if (job.isMerged()) {
            dialog.setResult(place);
            return;
        }
        if (!OtherPrograms.open(place)) {
            workbench.dialogs().tell(WORDS.get("show.failed"), WORDS.get("show.failed.message", place));
        }
    }

    private void edit(Path template) {
        if (!OtherPrograms.open(template)) {
            workbench.dialogs().tell(WORDS.get("edit.failed"), WORDS.get("edit.failed.message", template));
        }
    }

    private void watchFiles() {
        var watch = new Timeline(new KeyFrame(BETWEEN_LOOKS, tick -> {
            if (!columns.picker.root.isVisible()) {
                wizard.noticeEdits();
            }
        }));
        watch.setCycleCount(Animation.INDEFINITE);
        dialog.showingProperty().addListener((value, before, showing) -> {
            if (showing) {
                watch.play();
            } else {
                watch.stop();
            }
        });
    }

    private static String command(String jobFile) {
        return "inkfield batch " + (jobFile.matches("[\\w.-]+") ? jobFile : '"' + jobFile + '"');
    }
}
