package org.inkfield.cli.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.inkfield.Canvas;
import org.inkfield.Page;
import org.inkfield.Pdf;
import org.inkfield.cli.common.Console;
import org.inkfield.cli.common.Coordinates;
import org.inkfield.cli.common.FontOptions;
import org.inkfield.cli.common.Input;
import org.inkfield.cli.common.Output;
import org.inkfield.cli.common.Subcommand;
import org.inkfield.cli.common.UsageException;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.PageSize;
import org.inkfield.page.barcode.Symbology;
import org.inkfield.page.canvas.Shapes;
import org.inkfield.problem.Message;
import org.inkfield.style.BarcodeType;
import org.inkfield.style.TextStyle;
import org.inkfield.text.PageRanges;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "stamp", description = "Draw text, a mark, a picture, a barcode or a watermark at exact coordinates.")
public final class StampCommand implements Subcommand {
    private static final double TILE_GAP = 60;

    @Mixin
    private Input input;

    @Mixin
    private Output output;

    @Option(
            names = {"--page", "--pages"},
            paramLabel = "N",
            description =
                    "A page, a list such as 1,3-5, all, or new for a page added at the end. Default: 1, and all for a watermark.")
    private @Nullable String pages;

    @Option(names = "--text", paramLabel = "TEXT", description = "Text to draw with --at or in --box.")
    private @Nullable String text;

    @Option(names = "--cells", paramLabel = "N", description = "Spread the text over the equal cells of --box.")
    private @Nullable Integer cells;

    @Option(names = "--picture", paramLabel = "FILE", description = "A JPEG or PNG to fit into --box.")
    private @Nullable Path picture;

    @Option(
            names = "--barcode",
            paramLabel = "TYPE:CONTENT",
            description =
                    "A barcode to fit into --box: qr, datamatrix, pdf417, code128, ean13, ean8, gs1-128 or gs1-datamatrix."
                            + " code128-text and gs1-128-text print the content beneath.")
    private @Nullable String barcode;

    @Option(names = "--alt", paramLabel = "TEXT", description = "The words that stand for the picture or barcode.")
    private String description = "";

    @Option(names = "--tick", description = "Draw a tick in --box.")
    private boolean tick;

    @Option(names = "--cross", description = "Draw a cross in --box.")
    private boolean cross;

    @Option(names = "--rectangle", description = "Draw --box as a rectangle.")
    private boolean rectangle;

    @Option(names = "--line-to", paramLabel = "X,Y", description = "Draw a line from --at to this point.")
    private @Nullable String lineTo;

    @Option(names = "--watermark", paramLabel = "TEXT", description = "Text to lay diagonally across the page.")
    private @Nullable String watermark;

    @Option(names = "--tile", description = "Repeat the watermark over the page, one copy standing at --at.")
    private boolean tile;

    @Option(names = "--gap", paramLabel = "PT", description = "The distance between tiles. Default: 60.")
    private @Nullable String gap;

    @Mixin
    private StampPlace place;

    @Mixin
    private StampStyle style;

    @Mixin
    private FontOptions fonts;

    @Override
    public int run(Console console) {
        checkUsage();
        try (Pdf pdf = output.prepare(input.open(console, fonts.addTo(input.options(console))))) {
            for (Page page : chosen(pdf)) {
                stamp(page);
            }
            output.save(pdf, console);
        }
        return DONE;
    }

    private void checkUsage() {
        boolean needsBox = picture != null || barcode != null || tick || cross || rectangle;
        boolean hasText = text != null;
        require(
                needsBox || Stream.of(text, lineTo, watermark).anyMatch(Objects::nonNull),
                "Say what to draw: --text, --picture, --barcode, --tick, --cross, --rectangle, --line-to or --watermark.");
        require(place.hasBox() || !needsBox, "A picture, barcode, tick, cross or rectangle needs --box X,Y,W,H.");
        require(!hasText || place.hasBox() != place.hasPoint(), "--text needs either --at X,Y or --box X,Y,W,H.");
        require(
                cells == null || (hasText && place.hasBox() && cells > 0),
                "--cells N needs --text, --box and N above 0.");
        checkLineAndTiles();
    }

    private void checkLineAndTiles() {
        require(lineTo == null || place.hasPoint(), "--line-to needs --at X,Y, where the line starts.");
        require(!tile || watermark != null, "--tile needs --watermark.");
        require(tile || gap == null, "--gap needs --tile.");
    }

    private static void require(boolean holds, String explanation) {
        if (!holds) {
            throw new UsageException(explanation);
        }
    }

    private List<Page> chosen(Pdf pdf) {
        int count = pdf.pages().count();
        String which = Objects.requireNonNullElse(pages, watermark == null ? "1" : "all");
        if (which.equals("new")) {
            Page last = pdf.page(count);
            return List.of(pdf.pages().add(new PageSize(last.width(), last.height())));
        }
        return PageRanges.parse(which.equals("all") ? "" : which, count).stream()
                .distinct()
                .map(pdf::page)
                .toList();
    }

    /** Draws from the back to the front, so that text can stand on a filled rectangle. */
    private void stamp(Page page) {
        Canvas canvas = page.canvas();
        if (place.hasBox()) {
            stampBox(canvas, place.box(page));
        } else if (text != null) {
            canvas.text(text, place.point(page), style.text(TextStyle.DEFAULT));
        }
        if (lineTo != null) {
            canvas.line(place.point(page), place.point(lineTo, "--line-to", page), style.shape(1));
        }
        if (watermark != null && tile) {
            double apart = gap == null ? TILE_GAP : Coordinates.lengths(gap, "--gap", "PT")[0];
            canvas.tiledWatermark(watermark, style.text(TextStyle.WATERMARK), place.point(page), apart);
        } else if (watermark != null) {
            canvas.watermark(watermark, style.text(TextStyle.WATERMARK));
        }
    }

    private void stampBox(Canvas canvas, Box box) {
        if (rectangle) {
            canvas.rectangle(box, style.shape(1));
        }
        if (picture != null) {
            canvas.picture(picture, box, description);
        }
        if (barcode != null) {
            int colon = barcode.indexOf(':');
            BarcodeType type = Symbology.named(barcode.substring(0, Math.max(0, colon)));
            if (type == null) {
                throw new UsageException(Message.of("cli.unknown-barcode").with("types", Symbology.words()));
            }
            canvas.barcode(type, barcode.substring(colon + 1), box, description);
        }
        if (tick) {
            canvas.tick(box, style.shape(Shapes.markWidth(box)));
        }
        if (cross) {
            canvas.cross(box, style.shape(Shapes.markWidth(box)));
        }
        if (text != null && cells != null) {
            canvas.cells(text, box, cells, style.text(TextStyle.DEFAULT));
        } else if (text != null) {
            canvas.text(text, box, style.text(TextStyle.DEFAULT));
        }
    }
}
