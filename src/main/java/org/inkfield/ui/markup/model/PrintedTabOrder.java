package org.inkfield.ui.markup.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.inkfield.annotation.item.Item;
import org.inkfield.detect.PrintedBox;
import org.inkfield.geometry.Box;
import org.inkfield.ui.document.feature.PrintedBoxes;
import org.jspecify.annotations.Nullable;

/** Tab and Shift+Tab on a page without fields: through its printed boxes and its items, in reading order. */
public final class PrintedTabOrder {
    /** Tab gives up after so many pages without a box, as in a book. */
    private static final int MOST_PAGES = 4;

    private record Stop(
            Box box, @Nullable PrintedBox printed, @Nullable Item item) {}

    private final Items items;
    private final Placing placing;
    private final PrintedBoxes printed;
    private final Executor window;
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean looking;
    private String reached = "";

    public PrintedTabOrder(Items items, Placing placing, PrintedBoxes printed, Executor window) {
        this.items = items;
        this.placing = placing;
        this.printed = printed;
        this.window = window;
    }

    /** Goes on from the selected item, or else starts on a page. Past the last stop nothing is selected. */
    public void step(int startPage, boolean forwards) {
        Item from = items.selected().orElse(null);
        search(from == null ? startPage : from.page(), from, forwards, MOST_PAGES);
    }

    /** Returns whether Tab is waiting for a page's boxes, during which keys must wait too. */
    public boolean isLooking() {
        return looking;
    }

    /** Returns whether Tab, and not the mouse, began or chose this item. */
    public boolean led(Item item) {
        return item.id().equals(reached);
    }

    /** Runs an action once Tab has arrived, which is usually at once. */
    public void afterwards(Runnable action) {
        waiting.add(action);
        if (!looking) {
            arrive();
        }
    }

    private void search(int page, @Nullable Item from, boolean forwards, int pagesLeft) {
        if (page < 1 || page > items.pageCount() || pagesLeft == 0) {
            items.deselect();
            arrive();
            return;
        }
        if (!printed.areKnown(page)) {
            looking = true;
            printed.whenKnown(page, () -> window.execute(() -> search(page, from, forwards, pagesLeft)));
            return;
        }
        List<Stop> stops = stops(page);
        int next = (from == null ? (forwards ? -1 : stops.size()) : indexOf(stops, from)) + (forwards ? 1 : -1);
        if (next < 0 || next >= stops.size()) {
            search(page + (forwards ? 1 : -1), null, forwards, pagesLeft - 1);
            return;
        }
        Stop stop = stops.get(next);
        if (stop.item != null) {
            items.edit(stop.item);
        } else if (stop.printed != null) {
            placing.enter(page, stop.printed);
        }
        reached = items.selected().map(Item::id).orElse("");
        items.editor().filter(editor -> !editor.text().contains("\n")).ifPresent(editor -> editor.selectAll());
        if (page < items.pageCount()) {
            printed.prepare(page + 1);
        }
        arrive();
    }

    private void arrive() {
        looking = false;
        while (!looking && !waiting.isEmpty()) {
            waiting.remove(0).run();
        }
    }

    private List<Stop> stops(int page) {
        List<Stop> stops = new ArrayList<>();
        List<Item> loose = new ArrayList<>(items.on(page));
        for (PrintedBox box : printed.on(page)) {
            List<Item> inside = loose.stream()
                    .filter(item -> Placing.standsIn(item, box.box()))
                    .toList();
            loose.removeAll(inside);
            inside.forEach(item -> stops.add(new Stop(box.box(), null, item)));
            if (inside.isEmpty()) {
                stops.add(new Stop(box.box(), box, null));
            }
        }
        for (Item item : loose) {
            int index = 0;
            while (index < stops.size() && isBefore(stops.get(index).box, item.box())) {
                index++;
            }
            stops.add(index, new Stop(item.box(), null, item));
        }
        return stops;
    }

    private static boolean isBefore(Box one, Box other) {
        boolean sameLine = Math.abs(one.top() - other.top()) < Math.min(one.height(), other.height()) / 2;
        return sameLine ? one.x() <= other.x() : one.top() > other.top();
    }

    private static int indexOf(List<Stop> stops, Item item) {
        for (int i = 0; i < stops.size(); i++) {
            Item other = stops.get(i).item;
            if (other != null && other.id().equals(item.id())) {
                return i;
            }
        }
        return -1;
    }
}
