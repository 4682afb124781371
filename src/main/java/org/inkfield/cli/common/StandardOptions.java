package org.inkfield.cli.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.batch.Job;
import org.inkfield.compose.Flow;
import org.inkfield.problem.PdfException;
import org.inkfield.style.PdfStandard;
import picocli.CommandLine.Option;

/** The standards that new documents must meet, and the files that go into them. */
public final class StandardOptions {
    @Option(
            names = "--conform",
            paramLabel = "STANDARD",
            split = ",",
            description = "Require pdfa-2b or pdfa-3b (for archives), or pdfua-1 (for accessibility). Repeatable.")
    private List<String> standards = new ArrayList<>();

    @Option(
            names = "--attach",
            paramLabel = "FILE",
            description =
                    "Embed a file, such as an invoice's XML. In a batch, its path may name a {column}. Repeatable.")
    private List<Path> attachments = new ArrayList<>();

    public Flow applyTo(Flow flow) {
        attachments.forEach(flow::attach);
        return flow.conform(standards().toArray(PdfStandard[]::new));
    }

    /** Each option that is given replaces what a saved job says. */
    public Job applyTo(Job start) {
        Job job = standards.isEmpty() ? start : start.withStandards(standards());
        return attachments.isEmpty() ? job : job.withAttachments(attachments);
    }

    private List<PdfStandard> standards() {
        try {
            return standards.stream().map(PdfStandard::parse).toList();
        } catch (PdfException e) {
            throw new UsageException("--conform takes pdfa-2b, pdfa-3b or pdfua-1.");
        }
    }
}
