package org.inkfield.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the installers' man page and shell completion from the commands' own grammar. */
public final class Manuals {
    private static final String CLOSING = """
            .SH ENVIRONMENT
            .TP
            .B INKFIELD_PASSWORD
            The password, where no option gives one.
            .TP
            .B INKFIELD_JAVA_OPTIONS
            Options for the Java runtime, such as \\-Xmx4g.
            .TP
            .B INKFIELD_DEBUG
            If set, a refusal is followed by its stack trace.
            .SH EXIT STATUS
            0 when done, perhaps with warnings; 1 when the input was refused; 2 for wrong usage.
            """;

    private Manuals() {}

    /** Takes the folder to write to, and the version. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        Files.writeString(folder.resolve("inkfield.1"), manPage(args[1]));
        Files.writeString(folder.resolve("inkfield.bash"), AutoComplete.bash("inkfield", Subcommands.all()));
    }

    static String manPage(String version) {
        var page = new StringBuilder(".TH INKFIELD 1 \"\" \"Inkfield " + version + "\"\n");
        page.append(".SH NAME\ninkfield \\- fill and author PDF forms in any language\n");
        page.append(
                ".SH SYNOPSIS\n.B inkfield\n[\\fIFILE.pdf\\fR ...]\n.br\n.B inkfield\n\\fICOMMAND\\fR [\\fIOPTIONS\\fR]\n");
        page.append(".SH DESCRIPTION\nWithout a command, inkfield opens its window.\n.SH COMMANDS\n");
        for (CommandLine command : Subcommands.all().getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            page.append(".SS ")
                    .append(spec.name())
                    .append('\n')
                    .append(roff(spec.usageMessage().description()));
            spec.positionalParameters().forEach(argument -> describe(argument, argument.paramLabel(), page));
            for (OptionSpec option : spec.options()) {
                String value = option.typeInfo().isBoolean() ? "" : " " + option.paramLabel();
                if (!option.usageHelp() && !option.hidden()) {
                    describe(option, String.join(", ", option.names()) + value, page);
                }
            }
        }
        return page.append(CLOSING).toString();
    }

    private static void describe(ArgSpec argument, String term, StringBuilder page) {
        page.append(".TP\n\\fB").append(roff(term).strip()).append("\\fR\n").append(roff(argument.description()));
    }

    private static String roff(String... lines) {
        return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-") + "\n";
    }
}
