package org.inkfield.ui.shell;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.inkfield.problem.PdfException;
import org.inkfield.ui.controls.Dialogs;
import org.inkfield.ui.controls.FileKind;
import org.inkfield.ui.controls.Problems;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The dialogs as the user sees them, over the main window. */
public final class WindowDialogs implements Dialogs {
    private static final Words WORDS = Words.of(WindowDialogs.class);
    private static final double WIDTH = 460;
    private static final int LONGEST_PLAIN_MESSAGE = 700;

    /** The dialog that is showing owns the next, which would otherwise open behind it. */
    private Window owner;

    private @Nullable Path folder;

    /** File dialogs begin in the folder of the most recent file. */
    public WindowDialogs(Window owner, ObservableList<Path> recentFiles) {
        this.owner = owner;
        Runnable follow =
                () -> folder = recentFiles.isEmpty() ? null : recentFiles.get(0).getParent();
        recentFiles.subscribe(follow);
        follow.run();
    }

    @Override
    public List<Path> openFiles(String title, List<FileKind> kinds) {
        List<File> chosen = chooser(title, kinds, folder).showOpenMultipleDialog(owner);
        return chosen == null ? List.of() : chosen.stream().map(this::noted).toList();
    }

    @Override
    public Optional<Path> openFile(String title, List<FileKind> kinds) {
        return Optional.ofNullable(chooser(title, kinds, folder).showOpenDialog(owner))
                .map(this::noted);
    }

    @Override
    public Optional<Path> saveFile(String title, Path suggestion, List<FileKind> kinds) {
        FileChooser chooser = chooser(title, kinds, suggestion.getParent());
        chooser.setInitialFileName(String.valueOf(suggestion.getFileName()));
        File chosen = chooser.showSaveDialog(owner);
        if (chosen == null) {
            return Optional.empty();
        }
        FileChooser.ExtensionFilter kind = chooser.getSelectedExtensionFilter();
        Path typed = noted(chosen);
        if (kind == null || chosen.getName().matches(".*\\.([A-Za-z]{2,5}|[pP]12)")) {
            return Optional.of(typed);
        }
        // GTK adds no extension, and so has not asked about the file that has it.
        Path completed = typed.resolveSibling(
                chosen.getName() + kind.getExtensions().get(0).substring(1));
        boolean free = Files.notExists(completed)
                || confirm(
                        WORDS.get("replace.heading", completed.getFileName()),
                        WORDS.get("replace.message"),
                        WORDS.get("replace"));
        return free ? Optional.of(completed) : Optional.empty();
    }

    @Override
    public Optional<Path> folder(String title) {
        var chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return Optional.ofNullable(chooser.showDialog(owner)).map(File::toPath);
    }

    @Override
    public int choose(String heading, String message, List<String> choices) {
        List<ButtonType> buttons = new ArrayList<>();
        for (String choice : choices) {
            buttons.add(new ButtonType(
                    choice, buttons.isEmpty() ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        Dialog<ButtonType> dialog = dialog(Feather.HELP_CIRCLE, heading, paragraph(message));
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        dialog.getDialogPane().getButtonTypes().add(cancel());
        return show(dialog).map(buttons::indexOf).orElse(-1);
    }

    @Override
    public boolean await(String heading, String message, Consumer<Runnable> whenOver) {
        Dialog<ButtonType> dialog = dialog(Feather.CLOCK, heading, paragraph(message));
        dialog.getDialogPane().getButtonTypes().add(cancel());
        dialog.setOnShown(shown -> whenOver.accept(() -> Platform.runLater(() -> dialog.setResult(ButtonType.OK))));
        return show(dialog).filter(ButtonType.OK::equals).isPresent();
    }

    @Override
    public Optional<String> password(String fileName, boolean wrongBefore) {
        var field = new PasswordField();
        field.setId("password");
        field.setAccessibleText(WORDS.get("password"));
        Label message = new Label(WORDS.get(wrongBefore ? "password.wrong" : "password.message"));
        message.setWrapText(true);
        message.setLabelFor(field);
        if (wrongBefore) {
            message.getStyleClass().add("danger");
        }
        var open = new ButtonType(WORDS.get("password.open"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(Feather.LOCK, WORDS.get("password.heading", fileName), message, field);
        dialog.getDialogPane().getButtonTypes().addAll(open, cancel());
        dialog.setOnShown(shown -> Platform.runLater(field::requestFocus));
        return show(dialog).filter(open::equals).map(pressed -> field.getText());
    }

    @Override
    public void tell(String heading, String message) {
        acknowledge(dialog(Feather.INFO, heading, paragraph(message)));
    }

    @Override
    public void fail(String heading, Throwable failure) {
        if (failure instanceof CancellationException) {
            return;
        }
        if (failure instanceof PdfException refusal) {
            String place = refusal.location().isEmpty() ? "" : "\n\n" + refusal.place();
            acknowledge(dialog(Feather.ALERT_CIRCLE, heading, paragraph(Problems.describe(refusal) + place)));
        } else if (failure instanceof OutOfMemoryError) {
            acknowledge(dialog(Feather.ALERT_CIRCLE, heading, paragraph(WORDS.get("outOfMemory"))));
        } else {
            var trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            var copy = new Hyperlink(WORDS.get("fault.copy"));
            copy.setOnAction(event -> Views.copy(trace.toString()));
            acknowledge(dialog(Feather.ALERT_CIRCLE, heading, paragraph(WORDS.get("fault")), copy));
        }
    }

    @Override
    public <R> Optional<R> show(Dialog<R> dialog) {
        dialog.initOwner(owner);
        if (dialog.getTitle() == null || dialog.getTitle().isEmpty()) {
            dialog.setTitle(WORDS.get("application"));
        }
        Window beneath = owner;
        owner = dialog.getDialogPane().getScene().getWindow();
        if (dialog.isResizable()
                && owner instanceof Stage stage
                && dialog.getDialogPane().getContent() instanceof Region content) {
            OpeningSize.insistOn(stage, content.getPrefWidth(), content.getPrefHeight());
        }
        try {
            return dialog.showAndWait();
        } finally {
            owner = beneath;
        }
    }

    private void acknowledge(Dialog<ButtonType> dialog) {
        dialog.getDialogPane().getButtonTypes().add(new ButtonType(WORDS.get("ok"), ButtonBar.ButtonData.OK_DONE));
        show(dialog);
    }

    private static Dialog<ButtonType> dialog(Ikon icon, String heading, Node... content) {
        var title = new Label(heading);
        title.setWrapText(true);
        title.getStyleClass().add("heading");
        var text = new VBox(title);
        text.getChildren().addAll(content);
        text.getStyleClass().add("message-text");
        text.setPrefWidth(WIDTH - 100);
        HBox.setHgrow(text, Priority.ALWAYS);
        var row = new HBox(new FontIcon(icon), text);
        row.getStyleClass().add("message");
        var dialog = new Dialog<ButtonType>();
        dialog.getDialogPane().setContent(row);
        dialog.getDialogPane().setAccessibleText(heading);
        return dialog;
    }

    private static Node paragraph(String message) {
        if (message.length() > LONGEST_PLAIN_MESSAGE) {
            var area = new TextArea(message);
            area.setEditable(false);
            area.setWrapText(true);
            return area;
        }
        var label = new Label(message);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    private static ButtonType cancel() {
        return new ButtonType(WORDS.get("cancel"), ButtonBar.ButtonData.CANCEL_CLOSE);
    }

    private static FileChooser chooser(String title, List<FileKind> kinds, @Nullable Path start) {
        var chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(start));
        for (FileKind kind : kinds) {
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind.description(), kind.patterns()));
        }
        return chooser;
    }

    private static @Nullable File existing(@Nullable Path folder) {
        return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
    }

    private Path noted(File chosen) {
        folder = chosen.toPath().getParent();
        return chosen.toPath();
    }
}
