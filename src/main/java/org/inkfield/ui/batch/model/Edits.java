package org.inkfield.ui.batch.model;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.inkfield.batch.Job;
import org.inkfield.ui.controls.Jobs;

/** Notices when another program saves a Markdown template or its rows. Asking works on shared folders too. */
final class Edits {
    private record Version(long modified, long size) {}

    private final JobDraft draft;
    private final LatestWork looking;
    private List<Path> files = List.of();
    private List<Version> versions = List.of();

    Edits(JobDraft draft, Jobs jobs) {
        this.draft = draft;
        this.looking = new LatestWork(jobs);
        draft.onChange(Edits::watched, () -> {
            files = List.of();
            looking.drop();
            look(() -> true);
        });
    }

    /** What is done about a change. It returns false to hear of that change again. */
    interface Reaction {
        boolean react();
    }

    void look(Reaction changed) {
        List<Path> wanted = draft.current().map(Edits::watched).orElse(List.of());
        if (wanted.isEmpty() || (looking.busy().get() && wanted.equals(files))) {
            return;
        }
        looking.run(
                () -> wanted.stream().map(Edits::version).toList(),
                found -> {
                    if (!wanted.equals(files) || found.equals(versions) || changed.react()) {
                        files = wanted;
                        versions = found;
                    }
                },
                unreadable -> {});
    }

    private static List<Path> watched(Job job) {
        return JobDraft.isMarkdown(job)
                ? Stream.concat(Stream.of(job.template()), job.rows().stream()).toList()
                : List.of();
    }

    private static Version version(Path path) {
        File file = path.toFile();
        return new Version(file.lastModified(), file.length());
    }
}
