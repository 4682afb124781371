package org.inkfield.compose.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.inkfield.geometry.PageSize;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.style.VerticalAlign;

/** Gathers the slices of a label, a footnote or a pinned panel, which must be measured before they are placed. */
final class SliceStack extends Galley {
    private final List<Slice> slices = new ArrayList<>();

    SliceStack() {
        startAtTop();
    }

    @Override
    void take(Entry entry, boolean staysWithNext) {
        Slice slice = entry.slice();
        slices.add(new Slice(
                entry.gap() + slice.height(),
                entry.gap() + slice.baseline(),
                (page, top) -> entry.paint(page, top - entry.gap()),
                slice.notes()));
    }

    @Override
    void release() {}

    @Override
    void breakPage() {
        throw Refusals.invalidValue(Message.of("compose.needs-a-page"));
    }

    @Override
    void pin(Function<PageSize, PinnedPanel> panel) {
        breakPage();
    }

    /** Returns the slices, each with the room above it. */
    List<Slice> finish() {
        if (padding() > 0) {
            slices.add(new Slice(padding(), 0, (page, top) -> {}));
        }
        return slices;
    }

    /** Returns how much of some spare height lies above what is aligned in it. */
    static double above(VerticalAlign align, double spare) {
        return align == VerticalAlign.TOP ? 0 : align == VerticalAlign.MIDDLE ? spare / 2 : spare;
    }
}
