package org.inkfield.ui.viewer.text;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.inkfield.file.Document;
import org.inkfield.reading.PageText;
import org.inkfield.reading.TextOptions;
import org.inkfield.text.Extractor;
import org.jspecify.annotations.Nullable;

/** The text of one document's pages, read in the background. Only the pages last asked for are kept. */
final class PageTexts {
    private static final int MOST_KEPT = 24;

    private final Document document;
    private @Nullable Extractor extractor;
    private final int count;
    private final Map<Integer, CompletableFuture<PageText>> kept = new LinkedHashMap<>(MOST_KEPT, 1, true);
    private final Executor background;

    PageTexts(Document document, int count, Executor background) {
        this.document = document;
        this.count = count;
        this.background = background;
    }

    int count() {
        return count;
    }

    /** Returns a page's text for the window's thread, which must not wait for it. */
    CompletableFuture<PageText> soon(int page) {
        CompletableFuture<PageText> text =
                kept.computeIfAbsent(page, number -> CompletableFuture.supplyAsync(() -> read(number), background));
        if (kept.size() > MOST_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return text;
    }

    /** Reads a page's text on the caller's thread. */
    PageText read(int page) {
        return extractor().page(page);
    }

    private synchronized Extractor extractor() {
        if (extractor == null) {
            // Sorted, so that dragging down a page selects what lies between. Damage is told by the page's picture.
            extractor = new Extractor(document, TextOptions.defaults().withSorted(true), damage -> {});
        }
        return extractor;
    }
}
