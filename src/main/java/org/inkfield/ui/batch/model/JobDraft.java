package org.inkfield.ui.batch.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.inkfield.Options;
import org.inkfield.batch.Job;
import org.jspecify.annotations.Nullable;

/** The job as far as the user has put it together. There is none until a template is chosen. */
public final class JobDraft {
    private final ObjectProperty<@Nullable Job> job = new SimpleObjectProperty<>();
    private String password = "";

    public ObservableValue<@Nullable Job> job() {
        return job;
    }

    public Optional<Job> current() {
        return Optional.ofNullable(job.get());
    }

    void set(Job next) {
        job.set(next);
    }

    void change(UnaryOperator<Job> change) {
        current().map(change).ifPresent(job::set);
    }

    /** Runs an action whenever one aspect of the job becomes another. */
    void onChange(Function<Job, Object> aspect, Runnable action) {
        job.addListener((value, before, now) -> {
            if (now != null && (before == null || !aspect.apply(before).equals(aspect.apply(now)))) {
                action.run();
            }
        });
    }

    Options options() {
        return Options.defaults().withPassword(password);
    }

    void usePassword(String typed) {
        password = typed;
    }

    public static boolean isMarkdown(Job job) {
        String name = job.template().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".md") || name.endsWith(".markdown");
    }

    /** Tells whether several rows make one document. */
    public boolean isGrouped() {
        return current().filter(now -> !now.groupBy().isEmpty()).isPresent();
    }

    /** Returns the key of words that count rows, or of those that count documents where rows are grouped. */
    public String counted(String key) {
        return isGrouped() ? key + ".grouped" : key;
    }

    /** Leaves out what is chosen under Output, whose faults must not bar the way there. */
    static Job forReading(Job job) {
        return job.withAttachments(List.of()).withStandards(List.of());
    }

    /** Returns a file's name without its extension. */
    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
