package org.inkfield.cli.file;

import java.nio.file.Path;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.KeyOptions;
import org.inkfield.cli.common.SigningOptions;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.signing.Signing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Appends a digital signature. */
@Command(
        name = "sign",
        description = {
            "Sign a PDF digitally.",
            "Give --key, --token or --system-store. Without --field or --box, the signature is invisible."
        })
public final class SignCommand implements Subcommand {
    @Mixin
    private Input input;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The PDF to write, or - for standard output. It may be the input.")
    private Path output;

    @Mixin
    private KeyOptions key;

    @Mixin
    private SigningOptions options;

    @Mixin
    private FontOptions fonts;

    @Option(names = "--break-signatures", description = "Go ahead even where that invalidates an earlier signature.")
    private boolean breakSignatures;

    @Override
    public int run(Console console) {
        Signing signing = options.applyTo(Signing.invisibly());
        try (Pdf pdf = input.open(console, fonts.addTo(input.options(console)))) {
            if (breakSignatures) {
                pdf.allowBreakingSignatures();
            }
            return key.use(console, output, identity -> {
                if (console.isStandardOutput(output)) {
                    pdf.sign(identity, signing, console.bytesOut());
                } else {
                    pdf.sign(identity, signing, output);
                }
                return DONE;
            });
        }
    }
}
