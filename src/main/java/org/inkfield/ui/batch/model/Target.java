package org.inkfield.ui.batch.model;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.batch.naming.NameFolding;
import org.inkfield.field.Placement;
import org.inkfield.file.PdfFile;
import org.inkfield.form.model.AcroForm;
import org.inkfield.io.Source;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.fill.model.FieldLabels;

/**
 * A field, spot or placeholder that a column can fill.
 *
 * @param label what people call it, which may be its name
 * @param placements where a field lies
 */
public record Target(String name, String label, List<Placement> placements) {
    /** Stands for leaving a column out. */
    public static final Target NONE = new Target("", Words.of(Target.class).get("leaveOut"), List.of());

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_.]+");

    /** Reads a job's template, or refuses it. */
    static List<Target> read(Job job, Options options) {
        Map<String, String> labels;
        try (Batch batch = Batch.open(job, options, List.of())) {
            labels = batch.targets();
        }
        if (JobDraft.isMarkdown(job) || job.layout().isPresent()) {
            return labels.entrySet().stream()
                    .map(spot -> new Target(
                            spot.getKey(), spot.getValue().isBlank() ? spot.getKey() : spot.getValue(), List.of()))
                    .toList();
        }
        try (Source source = Source.of(job.template());
                PdfFile file = PdfFile.open(source, options.password(), false, warning -> {})) {
            AcroForm form = AcroForm.read(file.document());
            FieldLabels found = FieldLabels.search(form).withPrinted(form);
            return labels.keySet().stream()
                    .map(form::field)
                    .map(field -> new Target(field.name(), found.of(field), field.placements()))
                    .toList();
        }
    }

    /** Tells whether each of a search's words is in the name or the label. */
    boolean answers(String search) {
        String text = words(label + " " + name).collect(Collectors.joining(" "));
        return words(search).allMatch(text::contains);
    }

    private static Stream<String> words(String text) {
        return BETWEEN_WORDS.splitAsStream(text).map(NameFolding::loose);
    }
}
