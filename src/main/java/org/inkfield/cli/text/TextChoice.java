package org.inkfield.cli.text;

import java.nio.file.Path;
import org.inkfield.TextReader;
import org.inkfield.cli.common.Coordinates;
import org.inkfield.cli.common.UsageException;
import org.inkfield.geometry.Box;
import org.inkfield.reading.TextOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which text the text command reads, and how it is arranged. */
final class TextChoice {
    private static final TextOptions USUAL = TextOptions.defaults();

    @Option(
            names = {"--pages", "--page"},
            paramLabel = "RANGES",
            description = "Only these pages, such as 1-3,7,10-.")
    private String pages = "";

    @Option(names = "--bookmark", paramLabel = "TITLE", description = "Only this bookmark's section.")
    private String bookmark = "";

    @Option(names = "--from-bookmark", paramLabel = "TITLE", description = "Start where this bookmark leads.")
    private String firstBookmark = "";

    @Option(names = "--to-bookmark", paramLabel = "TITLE", description = "Stop at the end of this bookmark's section.")
    private String lastBookmark = "";

    @Option(
            names = "--region",
            paramLabel = "X,Y,W,H",
            description = "Only the glyphs in this box on each page. Numbers are points; mm, cm or in may follow.")
    private @Nullable String region;

    @Option(
            names = "--origin",
            paramLabel = "CORNER",
            description = "bottom-left (the default) or top-left, for the region and all boxes.")
    private String origin = "bottom-left";

    @Option(names = "--sort", description = "Sort lines by position instead of keeping the order of the content.")
    private boolean sort;

    @Option(names = "--no-beads", description = "Ignore the document's article beads.")
    private boolean noBeads;

    @Option(names = "--with-fields", description = "Put the values of form fields in their place.")
    private boolean withFields;

    @Option(names = "--characters", paramLabel = "TABLE", description = "A JSON table of what fonts' codes say.")
    private @Nullable Path characters;

    @Option(names = "--word-gap", paramLabel = "EM", description = "The least gap between words. Default: 0.13.")
    private double wordGap = USUAL.wordGap();

    @Option(
            names = "--line-tolerance",
            paramLabel = "EM",
            description = "The most that baselines differ within a line. Default: 0.5.")
    private double lineTolerance = USUAL.lineTolerance();

    @Option(
            names = "--paragraph-indent",
            paramLabel = "EM",
            description = "The least indent that starts a paragraph. Default: 0.8.")
    private double paragraphIndent = USUAL.paragraphIndent();

    @Option(
            names = "--paragraph-drop",
            paramLabel = "LINES",
            description = "The least drop that starts a paragraph. Default: 1.3.")
    private double paragraphDrop = USUAL.paragraphDrop();

    @Option(
            names = "--word-separator",
            paramLabel = "S",
            description = "Default: a space. All four take \\n, \\r, \\t, \\f and \\\\.")
    private String wordSeparator = USUAL.wordSeparator();

    @Option(names = "--line-separator", paramLabel = "S", description = "Default: \\n.")
    private String lineSeparator = USUAL.lineSeparator();

    @Option(names = "--paragraph-separator", paramLabel = "S", description = "Default: \\n\\n.")
    private String paragraphSeparator = USUAL.paragraphSeparator();

    @Option(names = "--page-separator", paramLabel = "S", description = "Default: \\n\\f.")
    private String pageSeparator = USUAL.pageSeparator();

    boolean isFromTop() {
        return Coordinates.isFromTop(origin);
    }

    boolean hasCharacters() {
        return characters != null;
    }

    TextOptions options() {
        if (!bookmark.isEmpty() && !(firstBookmark + lastBookmark).isEmpty()) {
            throw new UsageException("Give either --bookmark, or --from-bookmark and --to-bookmark.");
        }
        if (!(wordGap > 0 && lineTolerance > 0 && paragraphIndent > 0 && paragraphDrop > 0)) {
            throw new UsageException("The gap, the tolerance, the indent and the drop must be above 0.");
        }
        TextOptions options = USUAL.withPages(pages)
                .withBookmarks(bookmark + firstBookmark, bookmark + lastBookmark)
                .withSorted(sort)
                .withBeads(!noBeads)
                .withFields(withFields)
                .withWordGap(wordGap)
                .withLineTolerance(lineTolerance)
                .withParagraphIndent(paragraphIndent)
                .withParagraphDrop(paragraphDrop)
                .withWordSeparator(unescape(wordSeparator))
                .withLineSeparator(unescape(lineSeparator))
                .withParagraphSeparator(unescape(paragraphSeparator))
                .withPageSeparator(unescape(pageSeparator));
        boolean isFromTop = isFromTop();
        if (region != null) {
            double[] n = Coordinates.lengths(region, "--region", "X,Y,W,H");
            if (n[2] <= 0 || n[3] <= 0) {
                throw new UsageException("--region needs a width and a height above 0.");
            }
            var box = new Box(n[0], n[1], n[2], n[3]);
            options = isFromTop ? options.withRegionFromTop(box) : options.withRegion(box);
        }
        return characters == null ? options : options.withCharacters(TextReader.readCharacters(characters));
    }

    private static String unescape(String separator) {
        var text = new StringBuilder();
        int at = 0;
        while (at < separator.length()) {
            boolean mayEscape = separator.charAt(at) == '\\' && at + 1 < separator.length();
            int escape = mayEscape ? "nrtf\\".indexOf(separator.charAt(at + 1)) : -1;
            text.append(escape < 0 ? separator.charAt(at) : "\n\r\t\f\\".charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        return text.toString();
    }
}
