package org.inkfield.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.io.Refusals;
import org.inkfield.page.PageNode;
import org.inkfield.page.PageTree;
import org.inkfield.page.content.ContentReader;
import org.inkfield.page.structure.StructureReader;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextOptions;
import org.inkfield.text.layout.Arranger;
import org.inkfield.text.layout.PageGlyphs;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text of a document's pages, whatever its permissions say. Keep one for as long as the document is the same,
 * since it keeps the fonts; several threads may use it at once.
 */
public final class Extractor {
    private final Document document;
    private final TextOptions options;
    private final Consumer<Warning> warnings;
    private final Queue<Warning> unreported = new ConcurrentLinkedQueue<>();
    private final PageTree pages;
    private final ContentReader reader;
    private final StructureReader structure;
    private final BookmarkSection section;
    private final @Nullable Articles articles;
    private final Map<Integer, List<FieldText>> fields = new HashMap<>();

    public Extractor(Document document, TextOptions options, Consumer<Warning> warnings) {
        this(document, options, List.of(), warnings);
    }

    /** Warnings reach the consumer on the thread that asks for pages. */
    public Extractor(Document document, TextOptions options, List<FieldText> fields, Consumer<Warning> warnings) {
        this.document = document;
        this.options = options;
        this.warnings = warnings;
        pages = PageTree.read(document, document.catalog());
        reader = new ContentReader(document, document.catalog(), unreported::add);
        structure = new StructureReader(document, document.catalog());
        boolean isWhole =
                options.firstBookmark().isEmpty() && options.lastBookmark().isEmpty();
        section = isWhole
                ? BookmarkSection.WHOLE
                : BookmarkSection.between(options.firstBookmark(), options.lastBookmark(), document, pages);
        articles = options.followsBeads() ? new Articles(document) : null;
        for (FieldText field : fields) {
            this.fields.computeIfAbsent(field.page(), page -> new ArrayList<>()).add(field);
        }
    }

    /** Reads one page, whether or not the options choose it. */
    public PageText page(int number) {
        PageText text = read(number);
        report();
        return text;
    }

    /** Hands over the pages that the options choose, one by one, and keeps none. */
    public void forEachPage(Consumer<PageText> consumer) {
        List<Integer> numbers = new ArrayList<>(PageRanges.parse(options.pages(), pages.count()));
        numbers.removeIf(number -> !section.touches(number));
        ReadAhead.run(numbers, this::read, page -> {
            report();
            boolean belongsToNextSection =
                    section.endOn(page.number()) != null && page.text().isEmpty();
            if (!belongsToNextSection) {
                consumer.accept(page);
            }
        });
    }

    private void report() {
        for (Warning warning = unreported.poll(); warning != null; warning = unreported.poll()) {
            warnings.accept(warning);
        }
    }

    private PageText read(int number) {
        PageNode page = pages.page(number);
        var glyphs = new PageGlyphs(document, options.characters(), structure.actualTexts(page.dictionary()));
        reader.read(page, glyphs);
        var arranger = new Arranger(page, glyphs, options);
        if (articles != null) {
            arranger.followBeads(articles.beadsOn(page));
        }
        arranger.cut(section.startOn(number), section.endOn(number));
        for (FieldText field : fields.getOrDefault(number, List.of())) {
            Refusals.runAt(Place.page(number), () -> FieldGlyphs.insert(field, page, document, reader, arranger));
        }
        return arranger.arrange();
    }
}
