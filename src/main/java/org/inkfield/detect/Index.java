package org.inkfield.detect;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.inkfield.geometry.Box;

/** Things on a page, kept by their height so that a full page is not searched for each of them. */
final class Index<T> {
    private static final double BAND = 12;
    private static final int MOST_BANDS = 1200;

    private final Function<T, Box> place;
    private final Map<Integer, List<T>> bands = new HashMap<>();

    Index(Collection<T> things, Function<T, Box> place) {
        this.place = place;
        things.forEach(this::add);
    }

    void add(T thing) {
        Box box = place.apply(thing);
        for (int band = band(box.y()); band <= band(box.top()); band++) {
            bands.computeIfAbsent(band, first -> new ArrayList<>()).add(thing);
        }
    }

    /** Returns what overlaps or touches an area. */
    List<T> in(Box area) {
        List<T> found = new ArrayList<>();
        for (int first = band(area.y()), band = first; band <= band(area.top()); band++) {
            for (T thing : bands.getOrDefault(band, List.of())) {
                Box box = place.apply(thing);
                if (Boxes.sharedWidth(box, area) >= 0
                        && Boxes.sharedHeight(box, area) >= 0
                        && band == Math.max(first, band(box.y()))) {
                    found.add(thing);
                }
            }
        }
        return found;
    }

    boolean any(Box area, Predicate<T> wanted) {
        return in(area).stream().anyMatch(wanted);
    }

    boolean isClear(Box area) {
        return in(area).isEmpty();
    }

    /** Returns what stands level with a box. */
    List<T> beside(Box box) {
        return in(Boxes.grown(box, BAND * MOST_BANDS, 0));
    }

    private static int band(double height) {
        return (int) Math.max(0, Math.min(MOST_BANDS, height / BAND));
    }
}
