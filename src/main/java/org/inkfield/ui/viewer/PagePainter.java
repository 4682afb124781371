package org.inkfield.ui.viewer;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.scene.image.Image;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.inkfield.file.Document;
import org.inkfield.font.FontLibrary;
import org.inkfield.geometry.Box;
import org.inkfield.page.PageTree;
import org.inkfield.problem.Warning;
import org.inkfield.raster.Rasterizer;
import org.inkfield.raster.Request;
import org.inkfield.ui.controls.Jobs;
import org.inkfield.ui.document.session.State;
import org.jspecify.annotations.Nullable;

/**
 * Renders one document's pages on a thread of its own, the most urgent first. It needs no window, so the first page
 * can be under way while JavaFX starts.
 */
public final class PagePainter implements AutoCloseable {
    /** Pixels that JavaFX can show as they are. */
    public record Pixels(Request request, IntBuffer argb) {
        public static Pixels render(Rasterizer rasterizer, Request request, BooleanSupplier cancelled) {
            BufferedImage image = rasterizer.render(request, cancelled);
            int[] argb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
            for (int i = 0; i < argb.length; i++) {
                argb[i] |= OPAQUE;
            }
            return new Pixels(request, IntBuffer.wrap(argb));
        }

        public Image toImage() {
            return new WritableImage(
                    new PixelBuffer<>(request.width(), request.height(), argb, PixelFormat.getIntArgbPreInstance()));
        }
    }

    /** Why a picture is wanted, the most urgent first. */
    enum Urgency {
        IN_VIEW,
        NEARBY,
        THUMBNAIL
    }

    /** A larger page is shown from a coarser picture, under a sharp patch for the part in view. */
    static final double MOST_PIXELS = 8_000_000;

    /** Graphics cards take no longer side. */
    public static final double LONGEST_SIDE = 4096;

    /** Pictures are kept up to this many pixels, so that scrolling back finds its page ready. */
    private static final long KEPT_PIXELS = 16_000_000;

    private static final int OPAQUE = 0xFF000000;

    private record Order(Request request, Urgency urgency, long sequence, CompletableFuture<Pixels> result) {}

    private final State state;
    private final Supplier<Document> pictured;
    private final Set<Integer> live;
    private final FontLibrary fonts;
    private final PageColumn column;
    private final Queue<Order> orders =
            new PriorityBlockingQueue<>(16, Comparator.comparing(Order::urgency).thenComparing(Order::sequence));
    private final ExecutorService thread = new ThreadPoolExecutor(
            0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Jobs.daemons("Inkfield pages"));
    private final List<Warning> warnings = new CopyOnWriteArrayList<>();
    private final Map<Request, CompletableFuture<Pixels>> recent = new LinkedHashMap<>(16, 1, true);
    private @Nullable Rasterizer rasterizer;
    private @Nullable CompletableFuture<Pixels> guess;
    private long sequence;

    /** Pictures of pages will lack the live annotations, which are given by their object numbers. */
    public PagePainter(State state, Set<Integer> live, FontLibrary fonts) {
        this(state, live, fonts, state::document);
    }

    /** The pictures are of another document with the same pages, which is asked for on the painter's thread. */
    public PagePainter(State state, Set<Integer> live, FontLibrary fonts, Supplier<Document> pictured) {
        this.pictured = pictured;
        this.state = state;
        this.live = live;
        this.fonts = fonts;
        this.column = PageColumn.of(state.pages());
    }

    /** Starts on the first page for a view that does not exist yet but will probably have this width and density. */
    public void anticipate(double viewWidth, double density) {
        anticipate(pageRequest(1, Scroller.automaticScale(column.widest(), viewWidth) * density));
    }

    /** Starts on a picture that may be wanted next. It gives way as soon as another page is wanted in view. */
    void anticipate(Request request) {
        if (!recent.containsKey(request)) {
            dropGuess();
            guess = paint(request, Urgency.NEARBY);
        }
    }

    /** Lets go of the pictures that are kept. */
    void forget() {
        dropGuess();
        recent.clear();
    }

    Document document() {
        return state.document();
    }

    PageColumn column() {
        return column;
    }

    /** Returns what could not be drawn so far. */
    List<Warning> warnings() {
        return warnings;
    }

    /** Returns the request for a whole page, at this scale or at the largest that is affordable. */
    Request pageRequest(int page, double scale) {
        Box size = column.size(page);
        double largest = Math.min(
                Math.sqrt(MOST_PIXELS / (size.width() * size.height())),
                LONGEST_SIDE / Math.max(size.width(), size.height()));
        return Request.wholePage(page, size, Math.min(scale, largest), live);
    }

    /** Orders a picture, unless it is kept or under way. Cancelling the result stops the work, even half-way. */
    CompletableFuture<Pixels> paint(Request request, Urgency urgency) {
        recent.values().removeIf(CompletableFuture::isCompletedExceptionally);
        CompletableFuture<Pixels> known = recent.get(request);
        if (known != null) {
            guess = known == guess ? null : guess;
            return known;
        }
        if (urgency == Urgency.IN_VIEW) {
            dropGuess();
        }
        var result = new CompletableFuture<Pixels>();
        recent.put(request, result);
        while (recent.keySet().stream()
                        .mapToLong(kept -> (long) kept.width() * kept.height())
                        .sum()
                > KEPT_PIXELS) {
            recent.remove(recent.keySet().iterator().next());
        }
        if (!thread.isShutdown()) {
            orders.removeIf(order -> order.result().isDone());
            orders.add(new Order(request, urgency, sequence++, result));
            thread.execute(this::paintNext);
        }
        return result;
    }

    @Override
    public void close() {
        forget();
        orders.clear();
        thread.shutdown();
    }

    private void dropGuess() {
        if (guess != null) {
            guess.cancel(false);
            guess = null;
        }
    }

    private void paintNext() {
        Order order = orders.poll();
        if (order == null || order.result().isDone()) {
            return;
        }
        if (rasterizer == null) {
            Document document = pictured.get();
            PageTree pages =
                    document.equals(state.document()) ? state.pages() : PageTree.read(document, document.catalog());
            rasterizer = new Rasterizer(document, pages, fonts, warnings::add);
        }
        try {
            BooleanSupplier cancelled = () -> order.result().isDone() || thread.isShutdown();
            order.result().complete(Pixels.render(rasterizer, order.request(), cancelled));
        } catch (CancellationException | OutOfMemoryError e) {
            order.result().completeExceptionally(e);
        }
    }
}
