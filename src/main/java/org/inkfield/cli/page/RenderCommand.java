package org.inkfield.cli.page;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.render.RenderOption;
import org.inkfield.render.Renderer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "render", description = "Write a page as a PNG picture.")
public final class RenderCommand implements Subcommand {
    @Mixin
    private Input input;

    @Mixin
    private FontOptions fonts;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "PAGE.png",
            description = "The picture to write, or - for standard output.")
    private Path output;

    @Option(names = "--page", paramLabel = "N", description = "The page, counting from 1. Default: 1.")
    private int page = 1;

    @Option(names = "--dpi", paramLabel = "N", description = "Pixels per inch; at 72 a pixel is a point. Default: 150.")
    private double dpi = 150;

    @Option(names = "--label-fields", description = "Print each field's name in its box.")
    private boolean labelFields;

    @Override
    public int run(Console console) {
        String name = output.toString().toLowerCase(Locale.ROOT);
        if (Stream.of(".pdf", ".jpg", ".jpeg", ".gif", ".tif", ".tiff", ".bmp", ".webp", ".svg")
                .anyMatch(name::endsWith)) {
            throw new UsageException("The picture is a PNG. Give -o a name that ends in .png.");
        }
        System.setProperty("java.awt.headless", "true");
        RenderOption[] extras = labelFields ? new RenderOption[] {RenderOption.LABEL_FIELDS} : new RenderOption[0];
        try (Pdf pdf = input.open(console, fonts.addTo(input.options(console)));
                Renderer renderer = Renderer.of(pdf)) {
            if (Input.isStandardStream(output)) {
                renderer.png(page, dpi, console.bytesOut(), extras);
            } else {
                renderer.png(page, dpi, output, extras);
            }
        }
        return DONE;
    }
}
