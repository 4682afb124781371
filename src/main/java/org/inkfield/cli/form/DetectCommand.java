package org.inkfield.cli.form;

import java.util.List;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.Output;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.field.Proposal;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "detect", description = "Make a flat PDF fillable by finding its boxes, lines and check squares.")
public final class DetectCommand implements Subcommand {
    @Mixin
    private Input input;

    @Mixin
    private Output output;

    @Override
    public int run(Console console) {
        try (Pdf pdf = output.prepare(input.open(console))) {
            List<Proposal> proposals = pdf.design().detect();
            if (proposals.isEmpty() && pdf.form().fields().isEmpty()) {
                throw Refusals.unsupported(Message.of("cli.nothing-detected")).at(Place.file(input.file()));
            }
            proposals.forEach(pdf.design()::add);
            output.save(pdf, console);
            console.note(Message.of("cli.fields-added").with("count", proposals.size()));
        }
        return DONE;
    }
}
