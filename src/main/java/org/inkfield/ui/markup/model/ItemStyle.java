package org.inkfield.ui.markup.model;

import java.util.Optional;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Point;
import org.inkfield.style.Color;
import org.inkfield.ui.controls.Words;

/** Changes the selected item's size, colour and cells. The next item starts with what was last chosen. */
public final class ItemStyle {
    static final double SMALLEST_TEXT = 4;
    private static final double LARGEST_TEXT = 144;
    static final int MOST_CELLS = 100;

    private static final double GROWTH = 1.1;

    private final Items items;
    private double size = 11;
    private Color color = Color.BLACK;

    public ItemStyle(Items items) {
        this.items = items;
    }

    double size() {
        return size;
    }

    Color color() {
        return color;
    }

    public static Optional<Color> colorOf(Content content) {
        if (content instanceof Content.Text text) {
            return Optional.of(text.color());
        }
        if (content instanceof Content.Mark mark) {
            return Optional.of(mark.color());
        }
        return content instanceof Content.Ink ink ? Optional.of(ink.color()) : Optional.empty();
    }

    public void setColor(Color chosen) {
        color = chosen;
        items.selected().ifPresent(item -> {
            if (item.content() instanceof Content.Text text) {
                apply(item.with(text.styled(text.size(), chosen)));
            } else if (item.content() instanceof Content.Mark mark) {
                apply(item.with(new Content.Mark(mark.shape(), chosen)));
            } else if (item.content() instanceof Content.Ink ink) {
                apply(item.with(new Content.Ink(ink.strokes(), chosen)));
            }
        });
    }

    /** Sets the selected text's size in points. Running text stays on its baseline. */
    public void setSize(double chosen) {
        items.selected().ifPresent(item -> {
            if (item.content() instanceof Content.Text text) {
                size = Math.max(SMALLEST_TEXT, Math.min(chosen, LARGEST_TEXT));
                Item sized = item.with(text.styled(size, text.color()));
                double rise = items.anchor(item).y() - items.anchor(sized).y();
                apply(text.cells() > 0 ? sized : sized.movedBy(0, rise));
            }
        });
    }

    /** Spreads the selected text over so many boxes, or with 0 makes it running text again. */
    public void setCells(int cells) {
        items.selected().ifPresent(item -> {
            if (item.content() instanceof Content.Text text) {
                int count = Math.max(0, Math.min(cells, MOST_CELLS));
                Box box = item.box();
                // The width of boxes that were already laid over a row is the row's, whatever their number.
                double width = text.cells() > 0 ? box.width() : Math.max(box.width(), count * 1.3 * text.size());
                String line = count > 0 ? text.text().replace('\n', ' ') : text.text();
                apply(item.with(new Box(box.x(), box.y(), width, box.height()))
                        .with(text.with(line).spread(count, text.fromRight())));
            }
        });
    }

    public void setFromRight(boolean fromRight) {
        items.selected().ifPresent(item -> {
            if (item.content() instanceof Content.Text text && text.cells() > 0) {
                apply(item.with(text.spread(text.cells(), fromRight)));
            }
        });
    }

    /** Makes the selected item one step larger or smaller. */
    public void grow(boolean larger) {
        items.selected().ifPresent(item -> {
            if (item.content() instanceof Content.Text text) {
                setSize(Math.rint(text.size()) + (larger ? 1 : -1));
                return;
            }
            double factor = larger ? GROWTH : 1 / GROWTH;
            Point center = item.box().center();
            double width = item.box().width() * factor;
            double height = item.box().height() * factor;
            items.resize(new Box(center.x() - width / 2, center.y() - height / 2, width, height), item.id());
        });
    }

    private void apply(Item item) {
        items.change(item, Words.of(ItemStyle.class).get("undo.style"), null);
    }
}
