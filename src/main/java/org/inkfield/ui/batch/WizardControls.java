package org.inkfield.ui.batch;

import java.nio.file.Path;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.inkfield.batch.Job;
import org.inkfield.ui.batch.model.JobDraft;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;
import org.jspecify.annotations.Nullable;

/** What the wizard's pages have in common. */
final class WizardControls {
    static final Words WORDS = Words.of(WizardControls.class);

    private WizardControls() {}

    /** Shows a text in a label that takes up no room while there is none. */
    static void say(Label label, ObservableValue<String> text) {
        label.textProperty().bind(text.orElse(""));
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        Views.showWhen(label, label.textProperty().isNotEmpty());
    }

    /** Shows a file's name, and its whole path to whoever points at it. */
    static void name(Label label, ObservableValue<Path> file, String absent) {
        label.textProperty()
                .bind(file.map(Path::getFileName).map(Path::toString).orElse(absent));
        file.subscribe(path -> label.setTooltip(path == null ? null : new Tooltip(path.toString())));
    }

    /** Returns "form", "layout" or "markdown", by which words for a job's targets are looked up. */
    static String kind(Job job) {
        return JobDraft.isMarkdown(job) ? "markdown" : job.layout().isPresent() ? "layout" : "form";
    }

    static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }

    /** Returns a list's cell that is as wide as the list, whatever it holds. */
    static <T> ListCell<T> cell(Node content, Function<T, String> fillAndDescribe) {
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setGraphic(empty || item == null ? null : content);
                setAccessibleText(empty || item == null ? null : fillAndDescribe.apply(item));
            }
        };
        cell.setPrefWidth(0);
        return cell;
    }
}
