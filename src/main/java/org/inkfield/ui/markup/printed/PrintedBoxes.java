package org.inkfield.ui.markup.printed;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.page.PageTree;
import org.inkfield.ui.document.feature.DocumentTab;

/** The printed boxes of a document's pages, each page looked at once and only when asked for. */
public final class PrintedBoxes {
    private static final double PIXELS_PER_POINT = 2.5;
    private static final double MOST_PIXELS = 4e6;

    private final IntFunction<CompletableFuture<List<PrintedBox>>> finder;
    private final Map<Integer, CompletableFuture<List<PrintedBox>>> pages = new HashMap<>();

    public PrintedBoxes(IntFunction<CompletableFuture<List<PrintedBox>>> finder) {
        this.finder = finder;
    }

    /** Returns the boxes in the pictures of a tab's pages, which follow the changes of its document. */
    public static PrintedBoxes in(DocumentTab tab) {
        var boxes = new PrintedBoxes(page -> find(tab, page));
        tab.session().stateProperty().addListener((state, before, now) -> {
            if (!before.document().equals(now.document())) {
                // A new document cancels the pictures that were being made of the old one.
                boxes.pages.values().removeIf(found -> !found.isDone() || found.isCompletedExceptionally());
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

    /** A page that cannot be drawn has no boxes; the page view tells the user why. */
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
        Box size = tab.session().state().pages().page(page).geometry().displayed();
        double scale = Math.min(PIXELS_PER_POINT, Math.sqrt(MOST_PIXELS / (size.width() * size.height())));
        return tab.viewport().picture(page, scale).thenApplyAsync(picture -> boxesIn(picture, size));
    }

    private static List<PrintedBox> boxesIn(Image picture, Box size) {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return BoxFinder.find(pixels, width, height / size.height());
    }
}
