package org.inkfield.fuzz;

import java.util.List;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemCodec;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.annotation.item.PenStrokes;
import org.inkfield.font.FontLibrary;
import org.inkfield.problem.PdfException;

/** The descriptions of placed items, as far as drawing them. */
public final class ItemFuzzer {
    private ItemFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        List<Item> items;
        try {
            items = ItemCodec.decode(data);
        } catch (PdfException refused) {
            return;
        }
        for (Item item : items) {
            if (item.content() instanceof Content.Text text) {
                new ItemText(text, item.box(), FontLibrary.bundled());
            } else if (item.content() instanceof Content.Ink ink) {
                PenStrokes.of(ink, item.box());
            }
        }
        if (ItemCodec.decode(ItemCodec.encode(items)).size() != items.size()) {
            throw new AssertionError("Not read as it was written: " + items);
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                "<</Version 1/Kind/Text/Text(a b\nc)/Size 11/Cells 3/Wraps true/C[0 0 1]/NM(a)/Page 1/Rect[1 2 30 40]>> item\n",
                "<</Version 1/Kind/Ink/Strokes[[0 0 1 1][.5 .5][]]/Rect[1 2 30 40]>> item\n",
                "<</Version 1/Kind/Picture/File<8950>/Rect[1 2 3 4]>> item <</Version 1/Kind/Dot/Rect[0 0 1 1]>> item");
    }
}
