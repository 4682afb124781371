package org.inkfield.cli.form;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.FormData;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.io.IoRefusals;
import org.inkfield.problem.Place;
import org.inkfield.sample.SampleForm;
import org.inkfield.sample.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "demo", description = "Write a sample form with its data and the filled form, or a starter template.")
public final class DemoCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder, which is made if it is missing.")
    private Path folder;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description = "Write a template with sample rows instead: invoice, letter, certificate or labels,"
                    + " with -en, -de, -ar or -ja, as in invoice-de. No file is replaced.")
    private List<String> templates = new ArrayList<>();

    @Override
    public int run(Console console) {
        List<Starter> starters = templates.stream().map(DemoCommand::starter).toList();
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw IoRefusals.writing(e).at(Place.file(folder));
        }
        if (starters.isEmpty()) {
            writeForm(console);
        }
        starters.forEach(starter -> write(starter, console));
        return DONE;
    }

    private static Starter starter(String name) {
        return Starter.all().stream()
                .filter(starter -> starter.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("There is no template \"" + name + "\". Choose among "
                        + String.join(
                                ", ", Starter.all().stream().map(Starter::name).toList()) + "."));
    }

    private void write(Starter starter, Console console) {
        Starter.Copy copy = starter.copyTo(folder);
        Starter.Kind kind = starter.kind();
        String output =
                kind == Starter.Kind.LABELS ? " --merge labels.pdf" : " -o out --name \"" + kind.namePattern + "\"";
        console.out().println("The template: " + copy.template());
        console.out().println("Its rows:     " + copy.rows());
        console.out()
                .println("Run it there: inkfield batch " + copy.template().getFileName() + " "
                        + copy.rows().getFileName() + (kind.groupBy.isEmpty() ? "" : " --group-by " + kind.groupBy)
                        + output);
    }

    private void writeForm(Console console) {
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
    }
}
