package org.inkfield.cli.form;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.inkfield.FormData;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;
import org.inkfield.sample.SampleForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Write a sample form, its data in many scripts, and the filled form.")
public final class DemoCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder, which is made if it is missing.")
    private Path folder;

    @Override
    public int run(Console console) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(folder));
        }
        Path form = folder.resolve("sample-form.pdf");
        Path data = folder.resolve("sample-data.json");
        Path filled = folder.resolve("sample-filled.pdf");
        try (Pdf pdf = SampleForm.create()) {
            pdf.save(form);
            FormData.write(pdf.form().fields(), SampleForm.answers(), data);
        }
        try (Pdf pdf = Pdf.open(form, Options.defaults().withWarningListener(console::warn))) {
            pdf.form().setAll(FormData.read(data));
            pdf.save(filled);
        }
        console.out().println("The empty form:  " + form);
        console.out().println("Its data:        " + data);
        console.out().println("The filled form: " + filled);
        return DONE;
    }
}
