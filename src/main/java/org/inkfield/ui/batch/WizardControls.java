package org.inkfield.ui.batch;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.inkfield.batch.Job;
import org.inkfield.ui.batch.model.JobDraft;
import org.inkfield.ui.controls.Views;
import org.inkfield.ui.controls.Words;

/** What the wizard's pages have in common. */
final class WizardControls {
    static final Words WORDS = Words.of(WizardControls.class);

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

    /** Returns words that count rows, or documents where rows are grouped. */
    static ObservableValue<String> counted(JobDraft draft, String key) {
        return draft.job().map(job -> WORDS.get(draft.counted(key))).orElse(WORDS.get(key));
    }

    static String oneLine(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
