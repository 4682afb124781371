package org.inkfield;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.data.json.CharacterTableFile;
import org.inkfield.file.Change;
import org.inkfield.file.Document;
import org.inkfield.form.ShownValues;
import org.inkfield.problem.Message;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.reading.CharacterTable;
import org.inkfield.reading.PageText;
import org.inkfield.reading.SearchOption;
import org.inkfield.reading.TextOptions;
import org.inkfield.reading.TextSpan;
import org.inkfield.reading.UnmappedGlyphs;
import org.inkfield.save.Permit;
import org.inkfield.text.Extractor;
import org.inkfield.text.FieldText;
import org.inkfield.text.TabledFonts;
import org.inkfield.text.layout.UnmappedTally;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pages' text as it is now, unsaved changes included, in the coordinates that a {@link Canvas} draws in.
 *
 * <pre>{@code
 * String chapter = pdf.text().withOptions(TextOptions.defaults().withPages("3-9")).all();
 * for (TextSpan match : pdf.text().find("total due")) {
 *     System.out.println(match.page() + " " + match.boxes());
 * }
 * }</pre>
 *
 * <p>Damaged fonts and glyphs that stand for no known character are warnings. Reading is refused where the document's
 * permissions forbid copying its text.
 */
public final class TextReader {
    private final OpenDocument document;
    private final TextOptions options;
    private @Nullable Document lastRead;
    private @Nullable Extractor extractor;

    TextReader(OpenDocument document) {
        this(document, TextOptions.defaults());
    }

    private TextReader(OpenDocument document, TextOptions options) {
        this.document = document;
        this.options = options;
    }

    /** Returns a reader of the same PDF with these options in place of its own. */
    public TextReader withOptions(TextOptions options) {
        return new TextReader(document, options);
    }

    /** Reads one page, counting from 1, whether or not the options choose it. */
    public PageText page(int number) {
        PageText page = document.call(() -> extractor().page(number));
        warnOf(page.unmapped(), Place.page(number));
        return page;
    }

    /**
     * Hands over the chosen pages one by one, on this thread, and keeps none of them. The next few are read meanwhile.
     *
     * @return the glyphs on those pages that stand for no known character, by font
     */
    public List<UnmappedGlyphs> forEachPage(Consumer<? super PageText> consumer) {
        var tally = new UnmappedTally();
        document.run(() -> extractor().forEachPage(page -> {
            document.draft().cancellation().check();
            tally.addAll(page.unmapped());
            consumer.accept(page);
        }));
        warnOf(tally.fonts(), Place.NONE);
        return tally.fonts();
    }

    /** Returns the text of the chosen pages, with the page separator between them. */
    public String all() {
        List<String> texts = new ArrayList<>();
        forEachPage(page -> texts.add(page.text()));
        return String.join(options.pageSeparator(), texts);
    }

    /** Finds a text on the chosen pages, as {@link PageText#find} does on one. */
    public List<TextSpan> find(String query, SearchOption... searchOptions) {
        List<TextSpan> matches = new ArrayList<>();
        forEachPage(page -> matches.addAll(page.find(query, searchOptions)));
        return List.copyOf(matches);
    }

    /** Reads a table of characters from a JSON file: {@code {"version": 1, "fonts": {"NAME": {"65": "A"}}}}. */
    public static CharacterTable readCharacters(Path file) {
        return CharacterTableFile.read(file);
    }

    /**
     * Puts a table into the document, as ToUnicode maps of the fonts that it names, so that every reader copies their
     * text right once the PDF is saved. The maps also hold all that was known of those fonts before.
     */
    public void storeCharacters(CharacterTable table) {
        document.change(draft -> {
            Permit.require(draft, Change.FONTS);
            tabledFonts(draft.snapshot(), table).saveInto(draft.edit());
        });
    }

    private TabledFonts tabledFonts(Document current, CharacterTable table) {
        return TabledFonts.find(current, current.trailer().get("Root"), table, document::warn);
    }

    private Extractor extractor() {
        Document current = document.settled().snapshot();
        current.permissions().requireExtracting();
        Extractor kept = extractor;
        if (kept == null || current != lastRead) {
            if (!options.characters().fonts().isEmpty()) {
                tabledFonts(current, options.characters());
            }
            kept = new Extractor(
                    current, options, options.includesFields() ? filledIn(current) : List.of(), document::warn);
            extractor = kept;
            lastRead = current;
        }
        return kept;
    }

    private static List<FieldText> filledIn(Document current) {
        List<FieldText> all = new ArrayList<>(ShownValues.of(current));
        all.addAll(PlacedItems.shown(current));
        return all;
    }

    private void warnOf(List<UnmappedGlyphs> fonts, Place place) {
        for (UnmappedGlyphs font : fonts) {
            document.warn(new Warning(
                            Warning.Kind.FONT,
                            Message.of("text.unmapped-glyphs").with("count", font.count()))
                    .at(Place.of(Place.Kind.FONT, font.font()))
                    .at(place));
        }
    }
}
