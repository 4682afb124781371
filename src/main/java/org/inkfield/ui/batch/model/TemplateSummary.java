package org.inkfield.ui.batch.model;

import java.util.List;
import org.inkfield.Options;
import org.inkfield.batch.Job;
import org.inkfield.compose.Markdown;
import org.inkfield.compose.markdown.ParsedMarkdown;
import org.inkfield.compose.template.TemplateData;
import org.inkfield.problem.PdfException;

/**
 * What a template asks of its rows.
 *
 * @param listsRows whether it reads the list that a group of rows makes
 * @param shared the names that stand for a whole document, in the order of their first use
 * @param fault what is wrong with a tag, unless a column turns out to have that tag as its name
 */
record TemplateSummary(
        List<Target> targets, boolean listsRows, List<String> shared, boolean makesLabels, String fault) {
    static final TemplateSummary NONE = new TemplateSummary(List.of(), false, List.of(), false, "");

    /** Reads a job's template, or refuses it. */
    static TemplateSummary read(Job job, Options options) {
        List<Target> targets = Target.read(JobDraft.forReading(job).withGroupBy(""), options);
        if (!JobDraft.isMarkdown(job)) {
            return new TemplateSummary(targets, false, List.of(), false, "");
        }
        ParsedMarkdown parsed = Markdown.read(job.template()).parsed();
        String fault = "";
        try {
            parsed.soundFor(column -> false);
        } catch (PdfException e) {
            fault = WizardProblems.placed(e, job);
        }
        return new TemplateSummary(
                targets,
                parsed.names().isList(TemplateData.GROUP),
                List.copyOf(parsed.names().missing(List.of(), true).keySet()),
                parsed.makesLabels(),
                fault);
    }
}
