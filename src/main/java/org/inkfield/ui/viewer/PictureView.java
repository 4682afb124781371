package org.inkfield.ui.viewer;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.scene.image.ImageView;
import org.inkfield.raster.Request;
import org.jspecify.annotations.Nullable;

/** Shows a picture of a page or of a part of it, and keeps the old one, stretched, until a new one is ready. */
final class PictureView extends ImageView {
    private final Runnable arrived;
    private @Nullable PagePainter painter;
    private @Nullable Request wanted;
    private @Nullable Request shown;
    private @Nullable CompletableFuture<PagePainter.Pixels> pending;

    PictureView(Runnable arrived) {
        this.arrived = arrived;
        setManaged(false);
        setMouseTransparent(true);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // An order fails only when cancelled or out of memory.
    void want(PagePainter from, Request request, PagePainter.Urgency urgency) {
        boolean failed = pending != null && pending.isCompletedExceptionally();
        if (from == painter && request.equals(wanted) && !failed) {
            return;
        }
        stop();
        painter = from;
        wanted = request;
        CompletableFuture<PagePainter.Pixels> order = from.paint(request, urgency);
        pending = order;
        Executor window = order.isDone() ? Runnable::run : Platform::runLater;
        order.thenAcceptAsync(pixels -> show(order, pixels), window);
    }

    /** Returns whether the picture that was last asked for is the one shown. */
    boolean isCurrent() {
        return pending == null;
    }

    /** Lays the picture over a page that has this many pixels to the point. */
    void place(double scale) {
        if (shown != null) {
            double ratio = scale / shown.scale();
            relocate(shown.left() * ratio, shown.top() * ratio);
            setFitWidth(shown.width() * ratio);
            setFitHeight(shown.height() * ratio);
        }
    }

    void clear() {
        stop();
        wanted = null;
        shown = null;
        setImage(null);
    }

    private void show(CompletableFuture<PagePainter.Pixels> order, PagePainter.Pixels pixels) {
        if (order == pending) {
            pending = null;
            shown = pixels.request();
            setImage(pixels.toImage());
            arrived.run();
        }
    }

    private void stop() {
        if (pending != null) {
            pending.cancel(false);
            pending = null;
        }
    }
}
