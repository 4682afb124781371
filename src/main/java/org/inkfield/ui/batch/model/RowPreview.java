package org.inkfield.ui.batch.model;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.Options;
import org.inkfield.batch.Batch;
import org.inkfield.batch.Job;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.layout.Composer;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.io.Source;
import org.inkfield.page.Draft;
import org.inkfield.problem.PdfException;
import org.inkfield.save.Save;
import org.inkfield.xmp.Claims;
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
    static RowPreview ofRow(Job job, Options options, FieldNames names, long row, int page, int pixels) {
        var values = new LinkedHashMap<String, String>();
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
                            .map(warning -> WizardProblems.placed(warning, job, names))
                            .toList());
        } catch (PdfException e) {
            return new RowPreview(
                    ofTemplate(job, options, page, pixels).picture,
                    values,
                    WizardProblems.placed(e, job, names),
                    List.of());
        }
    }

    /** Returns this with the whole sheet on which a merged run puts the row's label. */
    RowPreview onItsSheet(Job job, Options options, long row, int pixels) {
        return problem.isEmpty() && row <= LabelSheet.LAST_ROW
                ? new RowPreview(LabelSheet.of(job, options, row, pixels), values, problem, warnings)
                : this;
    }

    /** Renders the template as it stands. One that is refused has no picture, and the first step says why. */
    static RowPreview ofTemplate(Job job, Options options, int page, int pixels) {
        try {
            Source pdf = JobDraft.isMarkdown(job) ? withTagsShown(job) : Source.of(job.template());
            return new RowPreview(
                    PagePicture.render(pdf, job, options, page, pixels, warning -> {}), Map.of(), "", List.of());
        } catch (PdfException e) {
            return NOTHING;
        }
    }

    private static Source withTagsShown(Job job) {
        FlowContent content = Markdown.read(job.template()).parsed().showingTags();
        // What a standard asks for, such as the language, may come with the rows.
        content.standards = Claims.NONE;
        var draft = new Draft(Document.empty(), FontLibrary.of(job.fonts(), job.language()), warning -> {});
        Composer.append(content, draft);
        var pdf = new ByteArrayOutputStream();
        Save.finish(draft, Save.Mode.APPEND).write(pdf, warning -> {});
        return Source.of(pdf.toByteArray());
    }
}
