package org.inkfield.compose.layout;

import java.util.List;
import java.util.function.Consumer;
import org.inkfield.geometry.Box;
import org.inkfield.problem.Message;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A panel that is set and ready for its exact place.
 *
 * @param content the box that its slices fill, which may reach out of the panel's own
 * @param isEmpty whether it has no blocks, and so is at most a frame that text may run through
 */
record PinnedPanel(
        Box box,
        Box content,
        List<Slice> slices,
        @Nullable Background background,
        boolean isEmpty,
        Consumer<Warning> warnings) {

    Box extent() {
        return box.union(content);
    }

    void paint(FlowPage page) {
        if (!slices.isEmpty() && page.isOccupied(content)) {
            warnings.accept(new Warning(Warning.Kind.OVERFLOW, Message.of("compose.panel-overlap")));
        }
        if (background != null) {
            page.cover(background, box.top(), box.y());
        }
        Slice.paint(slices, page, content.top());
    }
}
