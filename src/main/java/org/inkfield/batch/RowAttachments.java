package org.inkfield.batch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.attachment.Attachment;
import org.inkfield.batch.naming.NamePattern;
import org.inkfield.conformance.AttachmentRules;
import org.inkfield.data.rows.Row;
import org.inkfield.file.Change;
import org.inkfield.io.Refusals;
import org.inkfield.page.Draft;
import org.inkfield.problem.Message;
import org.inkfield.save.Permit;

/** The files that a job embeds in each document: the same for all, or named by the row. Threads may share it. */
final class RowAttachments {
    private final List<Function<Row, Attachment>> files = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();

    RowAttachments(Job job, List<String> header) {
        for (Path path : job.attachments()) {
            if (Files.exists(path) || !path.toString().contains("{")) {
                Attachment fixed = Attachment.read(path);
                files.add(row -> fixed);
            } else {
                addNamedByRow(path.toAbsolutePath().normalize(), header);
            }
        }
    }

    /** The job chooses the folder, and a value only a file within it. Braces may be doubled, as in a template. */
    private void addNamedByRow(Path path, List<String> header) {
        Path existing = path;
        while (!Files.isDirectory(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        Path folder = existing;
        String rest = folder.relativize(path).toString().replace("{{", "{").replace("}}", "}");
        // A pattern drops one such ending.
        NamePattern pattern = NamePattern.parse(rest + ".pdf", path, header);
        columns.addAll(pattern.columns());
        files.add(row -> {
            pattern.requireSound(row);
            return Attachment.read(within(folder, pattern.title(row)));
        });
    }

    private static Path within(Path folder, String name) {
        try {
            Path file = folder.resolve(name).normalize();
            if (file.startsWith(folder)) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw Refusals.badData(Message.of("attachment.bad-name").with("name", name));
        }
        throw Refusals.badData(
                Message.of("attachment.outside-folder").with("name", name).with("folder", folder));
    }

    /** Returns the columns that name files, after some others. */
    List<String> columnsAfter(List<String> others) {
        List<String> all = new ArrayList<>(others);
        all.addAll(columns);
        return all;
    }

    void addTo(Draft draft, Row row) {
        for (Function<Row, Attachment> file : files) {
            Permit.require(draft, Change.CONTENT);
            AttachmentRules.attach(draft, file.apply(row));
        }
    }
}
