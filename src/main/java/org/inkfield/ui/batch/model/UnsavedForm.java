package org.inkfield.ui.batch.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.inkfield.batch.Job;
import org.inkfield.file.Document;
import org.inkfield.io.AtomicFile;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;
import org.inkfield.save.Save;

/** A document with changes or without a file, written to a private temporary folder to serve as the template. */
record UnsavedForm(Path file) {
    static UnsavedForm write(String name, Supplier<Document> document) {
        Document written = document.get();
        try {
            var form = new UnsavedForm(Files.createTempDirectory("inkfield-").resolve(name));
            // They are deleted in the reverse order.
            form.file.resolveSibling("").toFile().deleteOnExit();
            form.file.toFile().deleteOnExit();
            Save.workingCopy(written).write(form.file, toldOnSaving -> {});
            return form;
        } catch (IOException e) {
            throw IoRefusals.writing(e);
        }
    }

    /** Returns the job with a lasting copy of the form, which gives the rows' files the same names. */
    Job keptAt(Path copy, Job job) {
        AtomicFile.write(copy, out -> Files.copy(file, out));
        return job.withTemplate(copy)
                .withNamePattern(job.namePattern().isEmpty() ? Destination.defaultPattern(job) : job.namePattern());
    }

    void delete() {
        try {
            Files.deleteIfExists(file);
            Files.deleteIfExists(file.resolveSibling(""));
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(file));
        }
    }
}
