package org.inkfield.ui.batch.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkfield.batch.Job;

/** What a job's output would replace. */
enum ExistingOutput {
    NOTHING,
    TEMPLATE,
    MERGED_FILE,
    DOCUMENTS;

    static ExistingOutput of(Job job) {
        Path output = job.output().orElseThrow();
        try {
            if (job.isMerged() && Files.exists(output)) {
                return Files.isSameFile(output, job.template()) ? TEMPLATE : MERGED_FILE;
            }
            return Files.isDirectory(output) && holdsDocuments(output, job) ? DOCUMENTS : NOTHING;
        } catch (IOException | UncheckedIOException refusedByTheRun) {
            return NOTHING;
        }
    }

    private static boolean holdsDocuments(Path folder, Job job) throws IOException {
        int depth = job.namePattern().split("[/\\\\]", -1).length;
        try (Stream<Path> files = Files.walk(folder, depth)) {
            return files.anyMatch(
                    file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf") && !file.equals(job.template()));
        }
    }
}
