package org.inkfield.ui.document.feature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.inkfield.detect.FieldDetector;
import org.inkfield.detect.PrintedBox;
import org.inkfield.file.Document;
import org.inkfield.geometry.Point;
import org.inkfield.page.PageTree;

/** The printed boxes of a document's pages, each page looked at once and only when asked for. */
public final class PrintedBoxes {
    private final IntFunction<CompletableFuture<List<PrintedBox>>> finder;
    private final Map<Integer, CompletableFuture<List<PrintedBox>>> pages = new HashMap<>();

    public PrintedBoxes(IntFunction<CompletableFuture<List<PrintedBox>>> finder) {
        this.finder = finder;
    }

    /** Returns the boxes on a tab's pages, which follow the changes of its document. */
    public static PrintedBoxes in(DocumentTab tab) {
        var boxes = new PrintedBoxes(page -> find(tab, page));
        tab.session().stateProperty().addListener((state, before, now) -> {
            if (!before.document().equals(now.document())) {
                boxes.pages.keySet().removeIf(page -> !isSamePage(before.pages(), now.pages(), page));
            }
        });
        return boxes;
    }

    /** Starts looking at a page whose boxes will soon be wanted. */
    public void prepare(int page) {
        whenKnown(page, () -> {});
    }

    public boolean areKnown(int page) {
        return request(page).isDone();
    }

    /** Runs an action, on any thread, once the page has been looked at. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public void whenKnown(int page, Runnable action) {
        request(page).thenRun(action);
    }

    /** A page that cannot be read has no boxes; the page view tells the user why. */
    private CompletableFuture<List<PrintedBox>> request(int page) {
        return pages.computeIfAbsent(page, finder::apply).exceptionally(failure -> List.of());
    }

    /** Returns the page's boxes, or none while they are still being looked for. */
    public List<PrintedBox> on(int page) {
        return request(page).getNow(List.of());
    }

    public Optional<PrintedBox> at(int page, Point point) {
        return on(page).stream()
                .filter(printed -> printed.box().contains(point))
                .findFirst();
    }

    private static boolean isSamePage(PageTree before, PageTree now, int page) {
        return page <= Math.min(before.count(), now.count())
                && before.reference(page).equals(now.reference(page))
                && before.page(page).geometry().rotation()
                        == now.page(page).geometry().rotation();
    }

    private static CompletableFuture<List<PrintedBox>> find(DocumentTab tab, int page) {
        Document document = tab.session().state().document();
        return CompletableFuture.supplyAsync(() -> new FieldDetector(document, warning -> {}).boxes(page));
    }
}
