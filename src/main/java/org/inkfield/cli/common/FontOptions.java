package org.inkfield.cli.common;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.Options;
import picocli.CommandLine.Option;

/** The fonts and the language of the text that a command writes. */
public final class FontOptions {
    @Option(
            names = "--font",
            paramLabel = "FILE",
            description = "A font to try after a field's own and before the bundled ones. Repeatable.")
    private List<Path> fonts = new ArrayList<>();

    @Option(names = "--lang", paramLabel = "TAG", description = "The text's language, such as ja, zh-Hant or ur.")
    private String language = "";

    public Options addTo(Options options) {
        return options.withLanguage(language).withFonts(fonts);
    }
}
