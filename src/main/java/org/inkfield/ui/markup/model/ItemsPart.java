package org.inkfield.ui.markup.model;

import java.util.List;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemCodec;
import org.inkfield.annotation.item.PlacedItems;
import org.inkfield.file.Document;
import org.inkfield.page.Draft;
import org.inkfield.ui.document.session.StatePart;

/** The placed items as a part of the session's state. */
public enum ItemsPart implements StatePart<List<Item>> {
    ITEMS;

    @Override
    public String id() {
        return "items";
    }

    @Override
    public List<Item> read(Document document) {
        return PlacedItems.read(document);
    }

    @Override
    public void write(List<Item> initial, List<Item> value, Draft draft) {
        PlacedItems.write(draft, value);
    }

    @Override
    public void flatten(List<Item> initial, List<Item> value, Draft draft) {
        PlacedItems.flatten(draft, value);
    }

    @Override
    public byte[] store(List<Item> value) {
        return ItemCodec.encode(value);
    }

    @Override
    public List<Item> restore(List<Item> initial, byte[] stored) {
        return ItemCodec.decode(stored);
    }
}
