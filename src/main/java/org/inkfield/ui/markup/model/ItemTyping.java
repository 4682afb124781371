package org.inkfield.ui.markup.model;

import java.util.List;
import org.inkfield.annotation.item.Content;
import org.inkfield.annotation.item.Item;
import org.inkfield.annotation.item.ItemText;
import org.inkfield.geometry.Box;
import org.inkfield.typeset.Typesetter;
import org.inkfield.ui.controls.Words;
import org.inkfield.ui.controls.editor.CaretMap;
import org.inkfield.ui.controls.editor.CaretRow;
import org.inkfield.ui.controls.editor.TextEditor;

/** Typing in a text item. */
record ItemTyping(Items items, Item opened) implements TextEditor.Host {
    /** Text wraps this far from the page's edge, which most printers cannot reach. */
    private static final double PAGE_MARGIN = 14;

    @Override
    public boolean isMultiline() {
        return content().cells() == 0;
    }

    @Override
    public boolean admits(String text, String typed) {
        Content.Text content = content();
        boolean isFull = content.cells() > 0 && Typesetter.clusterBoundaries(text).length - 1 > content.cells();
        boolean endsAmount = content.fromRight() && typed.equals(".");
        return !((isFull || endsAmount) && items.carry(typed));
    }

    @Override
    public CaretMap layOut(String text) {
        Item item = item();
        Content.Text content = content();
        var laid = new ItemText(content.with(text), item.box(), items.fonts());
        if (content.cells() == 0) {
            return new CaretMap(laid.lines().stream()
                    .map(placed -> CaretRow.of(placed.line(), placed.x(), placed.y(), content.size()))
                    .toList());
        }
        return new CaretMap(List.of(CaretRow.ofComb(
                laid.lines().stream().map(ItemText.Placed::line).toList(),
                laid.firstCell(),
                item.box().width() / content.cells(),
                items.anchor(item).y() - item.box().y(),
                content.size())));
    }

    @Override
    public void store(String text, Object step) {
        Item item = item();
        Content.Text content = content().with(text);
        Box box = new ItemText(content, item.box(), items.fonts()).box();
        double room = items.pageSize(item.page()).width() - PAGE_MARGIN - box.x();
        if (content.cells() == 0 && box.width() > room && room > 4 * content.size()) {
            content = content.wrapped();
            item = item.with(new Box(box.x(), box.y(), room, box.height()));
        }
        items.change(item.with(content), Words.of(ItemTyping.class).get("undo.typing"), step);
    }

    private Item item() {
        return items.selected().filter(item -> item.id().equals(opened.id())).orElse(opened);
    }

    private Content.Text content() {
        return (Content.Text) item().content();
    }
}
