package org.inkfield.ui.batch.model;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Markdown;
import org.inkfield.io.Source;
import org.inkfield.problem.PdfException;
import org.jspecify.annotations.Nullable;

/**
 * What one row comes to. A bad row has a problem, and the picture of the empty template.
 *
 * @param values the row's cells by column
 */
public record RowPreview(
        @Nullable PagePicture picture, Map<String, String> values, String problem, List<String> warnings) {
    static final RowPreview NOTHING = new RowPreview(null, Map.of(), "", List.of());

    /** Fills a row as a run would, and renders one page of it. */
    static RowPreview ofRow(Job job, Options options, long row, int page, int pixels) {
        var values = new HashMap<String, String>();
        try (Batch batch = Batch.open(job, options)) {
            batch.values(row).forEach((column, value) -> values.put(column, value.text()));
            var pdf = new ByteArrayOutputStream();
            var warnings = new ArrayList<>(batch.preview(row, pdf));
            var picture = PagePicture.render(Source.of(pdf.toByteArray()), job, options, page, pixels, warnings::add);
            return new RowPreview(
                    picture,
                    values,
                    "",
                    warnings.stream()
                            .map(warning -> WizardProblems.placed(warning, job, batch.matches()))
                            .toList());
        } catch (PdfException e) {
            return new RowPreview(
                    ofTemplate(job, options, page, pixels).picture, values, WizardProblems.placed(e, job), List.of());
        }
    }

    /** Renders the template as it stands. One that is refused has no picture, and the first step says why. */
    static RowPreview ofTemplate(Job job, Options options, int page, int pixels) {
        try {
            Source pdf = JobDraft.isMarkdown(job) ? withPlaceholdersShown(job, options) : Source.of(job.template());
            return new RowPreview(
                    PagePicture.render(pdf, job, options, page, pixels, warning -> {}), Map.of(), "", List.of());
        } catch (PdfException e) {
            return NOTHING;
        }
    }

    private static Source withPlaceholdersShown(Job job, Options options) {
        Map<String, String> row = Markdown.read(job.template()).parsed().showingTags();
        try (Batch batch = Batch.open(job.withColumns(Map.of()).withGroupBy(""), options, List.of(row))) {
            var pdf = new ByteArrayOutputStream();
            batch.preview(1, pdf);
            return Source.of(pdf.toByteArray());
        }
    }
}
