package org.inkfield.annotation.item;

import java.util.UUID;
import org.inkfield.geometry.Box;

/**
 * Something a person put on a page where the PDF has no field. It is immutable.
 *
 * @param id stays the same through every edit, save and reopening
 * @param page the page's number, from 1
 * @param box where it stands on the page as displayed
 * @param content what it shows
 */
public record Item(String id, int page, Box box, Content content) {
    /** Returns an item with an identity of its own. */
    public static Item create(int page, Box box, Content content) {
        return new Item(UUID.randomUUID().toString(), page, box, content);
    }

    public Item with(Box otherBox) {
        return new Item(id, page, otherBox, content);
    }

    public Item with(Content otherContent) {
        return new Item(id, page, box, otherContent);
    }

    public Item movedBy(double right, double up) {
        return with(new Box(box.x() + right, box.y() + up, box.width(), box.height()));
    }
}
