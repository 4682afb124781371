package org.inkfield.cli;

import java.util.List;
import org.inkfield.cli.batch.BatchCommand;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.file.CheckCommand;
import org.inkfield.cli.file.InfoCommand;
import org.inkfield.cli.file.SignCommand;
import org.inkfield.cli.file.VerifyCommand;
import org.inkfield.cli.form.DemoCommand;
import org.inkfield.cli.form.DetectCommand;
import org.inkfield.cli.form.ExportCommand;
import org.inkfield.cli.form.FieldsCommand;
import org.inkfield.cli.form.FillCommand;
import org.inkfield.cli.page.CreateCommand;
import org.inkfield.cli.page.RenderCommand;
import org.inkfield.cli.page.StampCommand;
import org.inkfield.cli.text.TextCommand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands by name. Only the one that runs is loaded, since reading all their annotations takes long. */
final class Subcommands {
    static final List<String> NAMES = List.of(
            "fields", "fill", "export", "batch", "stamp", "text", "render", "create", "detect", "info", "check", "sign",
            "verify", "demo");

    static final String JSON_MESSAGES = "--json-messages";

    static @Nullable Subcommand named(String name) {
        return switch (name) {
            case "fields" -> new FieldsCommand();
            case "fill" -> new FillCommand();
            case "export" -> new ExportCommand();
            case "batch" -> new BatchCommand();
            case "stamp" -> new StampCommand();
            case "text" -> new TextCommand();
            case "render" -> new RenderCommand();
            case "create" -> new CreateCommand();
            case "detect" -> new DetectCommand();
            case "info" -> new InfoCommand();
            case "check" -> new CheckCommand();
            case "sign" -> new SignCommand();
            case "verify" -> new VerifyCommand();
            case "demo" -> new DemoCommand();
            default -> null;
        };
    }

    static CommandLine parser(Subcommand command) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        spec.addOption(OptionSpec.builder(JSON_MESSAGES)
                .description("Write warnings and refusals as lines of JSON, with their codes.")
                .build());
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100)
                .longOptionsMaxWidth(28);
        // Text such as "@home" or "--" is a value like any other, never a file of arguments or an option.
        return new CommandLine(spec)
                .setExpandAtFiles(false)
                .setAllowOptionsAsOptionParameters(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    /** Returns the whole grammar, for help, completion and the man page. */
    static CommandLine all() {
        CommandSpec spec = CommandSpec.create().name("inkfield");
        spec.usageMessage()
                .width(100)
                .customSynopsis("inkfield [FILE.pdf ...]      opens the window", "       inkfield COMMAND [OPTIONS]")
                .description("Fills, authors and signs PDF forms and documents in any language.")
                .footer("", "Run 'inkfield COMMAND --help' for a command's options.");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
        var root = new CommandLine(spec);
        for (String name : NAMES) {
            Subcommand command = named(name);
            if (command != null) {
                root.addSubcommand(name, parser(command));
            }
        }
        return root;
    }
}
